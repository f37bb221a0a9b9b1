package io.huffcodec.cli;

import io.huffcodec.cli.arguments.Completion;
import io.huffcodec.cli.arguments.HelpText;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.ProgressChoice;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.console.Progress;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.console.Terminal;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.examine.Platform;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.FileMetadata;
import io.huffcodec.cli.files.FileNames;
import io.huffcodec.cli.files.Inputs;
import io.huffcodec.cli.files.Outputs;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.cli.inspection.Showing;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.Objects;

/** Runs the chosen task on every input. One that fails is reported, and the rest are done. */
final class Command implements Inputs.Visitor {
  private final Options options;
  private final StandardStreams streams;
  private final Messages messages;
  private final Outputs outputs;
  private final Task task;
  private ExitCode exitCode = ExitCode.SUCCESS;

  private Command(
      Options options, StandardStreams streams, Messages messages, Outputs outputs, Task task) {
    this.options = options;
    this.streams = streams;
    this.messages = messages;
    this.outputs = outputs;
    this.task = task;
  }

  static ExitCode run(Options options, StandardStreams streams, Messages messages)
      throws IOException, UsageException {
    Outputs outputs = new Outputs(options, streams);
    Sink out = outputs.standard();
    switch (options.mode) {
      case HELP -> print(out, HelpText.text());
      case VERSION -> print(out, version(options.verbose));
      case COMPLETION -> print(out, Completion.script());
      case TRAIN -> Training.run(options, streams, outputs, messages);
      default -> {
        Task task = chooseTask(options, streams.fileSystem(), outputs, messages);
        Command command = new Command(options, streams, messages, outputs, task);
        Inputs.walk(options, streams, command);
        task.finish();
        return command.exitCode;
      }
    }
    return ExitCode.SUCCESS;
  }

  private static Task chooseTask(
      Options options, FileSystem fileSystem, Outputs outputs, Messages messages)
      throws IOException, UsageException {
    return switch (options.mode) {
      case LIST, INSPECT, EXPLAIN ->
          Showing.task(
              options,
              Library.examiner(options.coding, fileSystem),
              new Printer(outputs.standard()),
              messages);
      case TEST ->
          new Verification(
              new Coder(Library.parameters(options, fileSystem), messages),
              options.verbose,
              messages);
      default ->
          new Conversion(options, chooseFilter(options, fileSystem, messages), outputs, messages);
    };
  }

  private static Conversion.Filter chooseFilter(
      Options options, FileSystem fileSystem, Messages messages)
      throws IOException, UsageException {
    if (options.mode == Mode.SALVAGE) {
      Examiner examiner = Library.examiner(options.coding, fileSystem);
      return (source, sink) -> Salvage.run(source, sink, examiner, messages);
    }
    Coder coder = new Coder(Library.parameters(options, fileSystem), messages);
    return (source, sink) -> {
      if (options.mode == Mode.COMPRESS) {
        coder.compress(source, sink);
      } else if (options.force && writesStandard(options, source)) {
        coder.decompressOrCopy(source, sink);
      } else {
        coder.decompress(source, sink);
      }
      return 0;
    };
  }

  @Override
  public void visit(String name) throws IOException {
    try (Source source = open(name)) {
      if (showsProgress(source)) {
        source.reportTo(
            new Progress(
                messages, source.name, source.size(), System::nanoTime, Terminal::columns));
      }
      task.run(source);
    } catch (IOException e) {
      fail(Source.displayName(name), e);
    } catch (OutOfMemoryError e) {
      fail(Source.displayName(name), new IOException(Failures.describe(e), e));
    } finally {
      messages.clearStatus();
    }
  }

  @Override
  public void fail(String name, IOException failure) throws IOException {
    // Later inputs have nowhere to go either.
    if (outputs.standard().hasFailed() || Failures.isClosedPipe(failure)) {
      throw failure;
    }
    messages.print(Failures.describe(name, failure));
    exitCode = ExitCode.FAILURE;
  }

  private Source open(String name) throws IOException {
    if (name.equals(Options.STANDARD)) {
      if (streams.inIsTerminal() && options.mode.readsHuff() && !options.force) {
        throw new IOException("compressed data is not read from a terminal; use -f to force it");
      }
    } else if (task instanceof Conversion conversion) {
      conversion.checkBeforeOpening(FileNames.toPath(name, streams.fileSystem()));
    }
    return Source.open(name, streams);
  }

  /** Not where the output, or a pager that it is piped to, may be using the same screen. */
  private boolean showsProgress(Source source) {
    if (options.progress != ProgressChoice.AUTO) {
      return options.progress == ProgressChoice.ALWAYS;
    }
    if (!streams.errIsTerminal() || options.quiet) {
      return false;
    }
    boolean writesStandard =
        task instanceof Conversion ? writesStandard(options, source) : options.mode != Mode.TEST;
    return !writesStandard || !(streams.outIsTerminal() || FileMetadata.isPipe(streams.outFile()));
  }

  private static boolean writesStandard(Options options, Source source) {
    return options.output == null
        ? source.isStandardInput()
        : options.output.equals(Options.STANDARD);
  }

  private static String version(boolean verbose) {
    String version = Command.class.getPackage().getImplementationVersion();
    String line = "huff " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
    return verbose ? line + "kernels: " + Platform.kernels() + "\n" : line;
  }

  private static void print(Sink out, String text) throws IOException {
    out.write(text.getBytes(StandardStreams.textCharset()));
  }
}
