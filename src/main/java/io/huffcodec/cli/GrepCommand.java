package io.huffcodec.cli;

import io.huffcodec.cli.arguments.HelpText;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.grep.GrepArguments;
import io.huffcodec.cli.grep.Search;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs {@code huffgrep}. Every failure is trouble, since exit code 1 would mean "no match". */
final class GrepCommand {
  /** The first argument that makes huff act as huffgrep. The launchers add it. */
  static final String OPTION = "--grep";

  private GrepCommand() {}

  static ExitCode run(StandardStreams streams, List<String> arguments) {
    Messages messages = new Messages("huffgrep", streams.err());
    try {
      return run(new GrepArguments(arguments), streams, messages);
    } catch (UsageException e) {
      messages.print(e.getMessage() + " (see huffgrep --help)");
    } catch (IOException | RuntimeException | Error e) {
      if (Failures.isClosedPipe(e)) {
        return ExitCode.CLOSED_PIPE;
      }
      messages.print(Failures.describe(e));
    }
    return ExitCode.GREP_TROUBLE;
  }

  private static ExitCode run(GrepArguments arguments, StandardStreams streams, Messages messages)
      throws IOException, UsageException {
    if (arguments.wantsHelp || arguments.wantsVersion) {
      Command.print(streams.out(), arguments.wantsHelp ? HelpText.grep() : Command.version(false));
      return ExitCode.SUCCESS;
    }
    Options options = Options.parse(Map.of(), arguments.forHuff.toArray(String[]::new));
    Search search = new Search(arguments, options, streams, messages);
    return switch (search.run(ParameterLoader.load(options, streams.fileSystem()))) {
      case MATCH -> ExitCode.SUCCESS;
      case NO_MATCH -> ExitCode.GREP_NO_MATCH;
      case TROUBLE -> ExitCode.GREP_TROUBLE;
    };
  }
}
