package io.huffcodec.cli;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.Failures;
import java.io.IOException;
import java.util.List;

/** The entry point of the {@code huff} command. */
public final class Main {
  private Main() {}

  /**
   * Runs the command and exits.
   *
   * @param arguments the options and files that {@code --help} describes
   * @throws IOException if the warm-up for the launcher's cache fails
   */
  public static void main(String[] arguments) throws IOException {
    StandardStreams streams = StandardStreams.ofProcess();
    // An idle worker can run out of memory too. Its blocks then fall to the main thread.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> new Messages(streams.err()).print(Failures.describe(failure)));
    if (Boolean.getBoolean("huff.warmUp")) {
      WarmUp.run(streams, arguments);
      return;
    }
    ExitCode code = run(streams, arguments);
    // A JVM that cannot start exits with 1 too, so the launchers ask for a code of their own.
    System.exit(
        code == ExitCode.GREP_NO_MATCH ? Integer.getInteger("huff.noMatch", 1) : code.value);
  }

  static ExitCode run(StandardStreams streams, String... arguments) {
    if (arguments.length > 0 && arguments[0].equals(GrepCommand.OPTION)) {
      return GrepCommand.run(streams, List.of(arguments).subList(1, arguments.length));
    }
    Messages messages = new Messages(streams.err());
    try {
      Options options = Options.parse(System.getenv(), arguments);
      if (Boolean.getBoolean("huff.onlyIfShort") && RunLength.isLong(options, streams)) {
        return ExitCode.LONG_RUN;
      }
      if (options.quiet) {
        messages.silenceWarnings();
      }
      if (options.warning != null) {
        messages.warn(options.warning);
      }
      return Command.run(options, streams, messages);
    } catch (UsageException e) {
      messages.print(e.getMessage() + " (see huff --help)");
      return ExitCode.USAGE;
    } catch (IOException | RuntimeException | Error e) {
      if (Failures.isClosedPipe(e)) {
        return ExitCode.CLOSED_PIPE;
      }
      messages.print(Failures.describe(e));
      return ExitCode.FAILURE;
    }
  }
}
