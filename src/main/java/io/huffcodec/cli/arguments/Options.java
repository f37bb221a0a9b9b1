package io.huffcodec.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The parsed arguments. Of options that set the same thing, the last one wins. */
public final class Options {
  /** The name of standard input, or after {@code -o} of standard output. */
  public static final String STANDARD = "-";

  public final List<String> files = new ArrayList<>();
  public final CodingOptions coding = new CodingOptions();
  public Mode mode = Mode.COMPRESS;
  public InspectFormat format = InspectFormat.TEXT;
  public @Nullable String output;
  public boolean force;
  public boolean removeSource;
  public boolean recursive;
  public boolean verbose;
  public boolean quiet;

  private Options() {}

  public static Options parse(Map<String, String> environment, String... arguments)
      throws UsageException {
    ParseResult parsed;
    try {
      parsed = Syntax.commandLine().parseArgs(arguments);
    } catch (ParameterException e) {
      throw new UsageException(e.getMessage());
    }
    Options options = new Options();
    for (OptionSpec option : parsed.matchedOptions()) {
      List<String> values = option.originalStringValues();
      try {
        options.set(option.shortestName(), values.isEmpty() ? "" : values.get(values.size() - 1));
      } catch (IllegalArgumentException e) {
        throw new UsageException(option.longestName() + ": " + e.getMessage());
      }
    }
    options.addFiles(parsed, List.of(arguments));
    options.mode = chooseMode(parsed);
    options.check(parsed);
    if (options.mode == Mode.COMPRESS) {
      options.coding.setDefaultEffort(environment.getOrDefault("HUFF_EFFORT", ""));
    }
    return options;
  }

  private void set(String option, String value) {
    switch (option) {
      case "-c" -> output = STANDARD;
      case "-o" -> output = value;
      case "-f" -> force = true;
      case "-k", "--rm" -> removeSource = option.equals("--rm");
      case "-r" -> recursive = true;
      case "-v", "-q" -> {
        verbose = option.equals("-v");
        quiet = !verbose;
      }
      case "--format" -> format = InspectFormat.parse(value);
      default -> coding.set(option, value);
    }
  }

  private void addFiles(ParseResult parsed, List<String> arguments) throws UsageException {
    if (parsed.matchedPositionals().isEmpty()) {
      files.add(STANDARD);
      return;
    }
    files.addAll(parsed.matchedPositionals().get(0).originalStringValues());
    int endOfOptions = arguments.indexOf("--");
    int literal = endOfOptions < 0 ? 0 : arguments.size() - endOfOptions - 1;
    for (String file : files.subList(0, Math.max(0, files.size() - literal))) {
      // picocli takes the likes of -0 for negative numbers.
      if (file.startsWith("-") && !file.equals(STANDARD)) {
        throw new UsageException("Unknown option: '" + file + "'");
      }
    }
  }

  private static Mode chooseMode(ParseResult parsed) throws UsageException {
    Mode mode = Mode.COMPRESS;
    String chosenBy = "";
    for (OptionSpec option : parsed.matchedOptions()) {
      Mode asked = modeOf(option.shortestName());
      if (asked == Mode.HELP || asked == Mode.VERSION || asked == Mode.COMPLETION) {
        return asked;
      }
      // -d goes with every way of reading, as in gzip -dt.
      if (asked == null || asked == mode || (asked == Mode.DECOMPRESS && mode.readsHuff())) {
        continue;
      }
      if (mode != Mode.COMPRESS && !(mode == Mode.DECOMPRESS && asked.readsHuff())) {
        throw new UsageException(option.longestName() + " cannot go with " + chosenBy);
      }
      mode = asked;
      chosenBy = option.longestName();
    }
    return mode;
  }

  private static @Nullable Mode modeOf(String option) {
    return switch (option) {
      case "-d" -> Mode.DECOMPRESS;
      case "-t" -> Mode.TEST;
      case "-l" -> Mode.LIST;
      case "--salvage" -> Mode.SALVAGE;
      case "--inspect" -> Mode.INSPECT;
      case "--train" -> Mode.TRAIN;
      case "-h" -> Mode.HELP;
      case "-V" -> Mode.VERSION;
      case "--completion" -> Mode.COMPLETION;
      default -> null;
    };
  }

  private void check(ParseResult parsed) throws UsageException {
    if (mode == Mode.HELP || mode == Mode.VERSION || mode == Mode.COMPLETION) {
      return;
    }
    if (parsed.hasMatchedOption("--format") && mode != Mode.INSPECT) {
      throw new UsageException("--format needs --inspect");
    }
    if (parsed.hasMatchedOption("-c") && parsed.hasMatchedOption("-o")) {
      throw new UsageException("-c cannot go with -o");
    }
    if (mode == Mode.TRAIN && output == null) {
      throw new UsageException("--train needs -o TABLE");
    }
    if (output == null || output.equals(STANDARD) || mode == Mode.TRAIN) {
      return;
    }
    if (mode == Mode.TEST || mode == Mode.LIST || mode == Mode.INSPECT) {
      throw new UsageException("-o cannot go with -t, -l or --inspect");
    }
    if (files.size() > 1 || recursive) {
      throw new UsageException("-o takes one input; use -c to join several");
    }
  }
}
