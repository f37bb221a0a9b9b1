package io.huffcodec.cli.arguments;

import io.huffcodec.cli.console.Sizes;
import io.huffcodec.format.Alphabet;
import java.math.BigDecimal;
import java.time.Duration;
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
  public final List<String> fileLists = new ArrayList<>();
  public final List<String> entryPaths = new ArrayList<>();
  public final CodingOptions coding = new CodingOptions();
  public Mode mode = Mode.COMPRESS;
  public InspectFormat format = InspectFormat.TEXT;
  public Suffix suffix = Suffix.STANDARD;
  public ProgressChoice progress = ProgressChoice.AUTO;
  public @Nullable String output;
  public @Nullable OutputFolder outputFolder;

  /** The one block to inspect, counting through the file from 1; or 0 for all. */
  public long block;

  /** The levels of a tree to show, or 0 if the user has not said. */
  public int depth;

  /** The largest dictionary to train, in bytes of content; or 0 to train a table. */
  public int maxDictionary;

  public boolean samplesAreLines;

  /** The part of the content to write, or null for all of it. */
  public @Nullable ByteRange range;

  /** How long a byte may wait to be written, or null for as long as its block takes to fill. */
  public @Nullable Duration flushAfter;

  /** A warning about the arguments, such as that -19 was taken as -9. */
  public @Nullable String warning;

  public boolean anyFormat;
  public boolean salvages;
  public boolean force;
  public boolean removeSource;
  public boolean recursive;
  public boolean excludeCompressed;
  public boolean verbose;
  public boolean quiet;

  private Options() {}

  public static Options parse(Map<String, String> environment, String... arguments)
      throws UsageException {
    Preprocessor preprocessor = new Preprocessor(arguments);
    ParseResult parsed;
    try {
      parsed = Syntax.parser(preprocessor).parseArgs(arguments);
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
    options.addFiles(parsed, preprocessor.files);
    options.mode = chooseMode(parsed);
    if (parsed.hasMatchedOption("--entry")) {
      options.entryPaths.addAll(parsed.matchedOption("--entry").originalStringValues());
    }
    if ((options.range != null || !options.entryPaths.isEmpty()) && options.output == null) {
      // Under the name of the whole, a part would be taken for it.
      options.output = STANDARD;
    }
    options.check(parsed);
    if (options.mode == Mode.COMPRESS) {
      options.coding.setDefaultEffort(environment.getOrDefault("HUFF_EFFORT", ""));
      options.warning = preprocessor.warning;
    }
    return options;
  }

  public boolean usesStandardOutput() {
    if (mode == Mode.TEST) {
      return false;
    }
    return output != null ? output.equals(STANDARD) : !mode.converts() || files.contains(STANDARD);
  }

  /** Tells whether the result of one input goes to standard output. */
  public boolean writesStandard(boolean isStandardInput) {
    return output == null ? isStandardInput : output.equals(STANDARD);
  }

  private void set(String option, String value) {
    switch (option) {
      case "-c" -> output = STANDARD;
      case "-o" -> output = value;
      case "--output-dir-flat" -> outputFolder = new OutputFolder(value, false);
      case "--output-dir-mirror" -> outputFolder = new OutputFolder(value, true);
      case "--exclude-compressed" -> excludeCompressed = true;
      case "--any-format" -> anyFormat = true;
      case "--salvage" -> salvages = true;
      case "--range" -> range = ByteRange.parse(value);
      case "--flush-after" -> flushAfter = seconds(value);
      case "-f" -> force = true;
      case "-k", "--rm" -> removeSource = option.equals("--rm");
      case "-S" -> suffix = Suffix.parse(value);
      case "--progress" -> progress = ProgressChoice.ALWAYS;
      case "--no-progress" -> progress = ProgressChoice.NEVER;
      case "-r" -> recursive = true;
      case "-v", "-q" -> {
        verbose = option.equals("-v");
        quiet = !verbose;
      }
      case "--block" -> block = positive(value);
      case "--depth" -> depth = (int) Math.min(positive(value), Integer.MAX_VALUE);
      case "--maxdict" -> maxDictionary = dictionarySize(value);
      case "--lines" -> samplesAreLines = true;
      case "--format" -> format = InspectFormat.parse(value);
      default -> coding.set(option, value);
    }
  }

  private static long positive(String value) {
    if (!value.matches("0*[1-9][0-9]{0,17}")) {
      throw new IllegalArgumentException("'" + value + "' is not a whole number from 1");
    }
    return Long.parseLong(value);
  }

  private static Duration seconds(String value) {
    if (!value.matches("[0-9]{1,9}|[0-9]{0,9}\\.[0-9]{1,9}")) {
      throw new IllegalArgumentException("'" + value + "' is not a time in seconds, like 5 or 0.2");
    }
    return Duration.ofNanos(new BigDecimal(value).movePointRight(9).longValue());
  }

  private static int dictionarySize(String value) {
    long bytes = Sizes.parse(value);
    if (bytes < 256 || bytes > 16 << 20) {
      throw new IllegalArgumentException("'" + value + "' is not from 256 to 16M");
    }
    return (int) bytes;
  }

  private void addFiles(ParseResult parsed, List<String> names) {
    if (parsed.hasMatchedOption("--filelist")) {
      fileLists.addAll(parsed.matchedOption("--filelist").originalStringValues());
    }
    files.addAll(names.isEmpty() && fileLists.isEmpty() ? List.of(STANDARD) : names);
  }

  private static Mode chooseMode(ParseResult parsed) throws UsageException {
    Mode mode = Mode.COMPRESS;
    String chosenBy = "";
    for (OptionSpec option : parsed.matchedOptions()) {
      Mode asked = modeOf(option.shortestName());
      if (asked == Mode.HELP || asked == Mode.VERSION || asked == Mode.COMPLETION) {
        return asked;
      }
      if (asked == Mode.SALVAGE && parsed.hasMatchedOption("--entries")) {
        continue;
      }
      // -d goes with every way of reading, as in gzip -dt.
      if (asked == null || asked == mode || (asked == Mode.DECOMPRESS && mode.readsHuff())) {
        continue;
      }
      boolean overridesDecompress = asked.readsHuff() || asked == Mode.COMPRESS;
      if (mode != Mode.COMPRESS && !(mode == Mode.DECOMPRESS && overridesDecompress)) {
        throw new UsageException(option.longestName() + " cannot go with " + chosenBy);
      }
      mode = asked;
      chosenBy = option.longestName();
    }
    return mode;
  }

  private static @Nullable Mode modeOf(String option) {
    return switch (option) {
      case "-z" -> Mode.COMPRESS;
      case "-d" -> Mode.DECOMPRESS;
      case "-t" -> Mode.TEST;
      case "-l" -> Mode.LIST;
      case "--entries" -> Mode.ENTRIES;
      case "--salvage" -> Mode.SALVAGE;
      case "--inspect" -> Mode.INSPECT;
      case "--explain" -> Mode.EXPLAIN;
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
    for (String option : List.of("--format", "--depth")) {
      if (parsed.hasMatchedOption(option) && mode != Mode.INSPECT && mode != Mode.EXPLAIN) {
        throw new UsageException(option + " needs --inspect or --explain");
      }
    }
    checkStreamOptions();
    if (!entryPaths.isEmpty()) {
      checkEntryOptions();
    }
    if (block > 0 && mode != Mode.INSPECT) {
      throw new UsageException("--block needs --inspect");
    }
    if (maxDictionary > 0 ? mode != Mode.TRAIN : samplesAreLines) {
      throw new UsageException(
          maxDictionary > 0 ? "--maxdict needs --train" : "--lines needs --train and --maxdict");
    }
    if (parsed.hasMatchedOption("-D") && parsed.hasMatchedOption("--patch-from")) {
      throw new UsageException("-D cannot go with --patch-from");
    }
    if (mode == Mode.EXPLAIN && coding.alphabet().kind() == Alphabet.Kind.PLANES) {
      throw new UsageException("--explain builds one code, so it takes bytes, bits:K or words");
    }
    if (parsed.hasMatchedOption("-c") && parsed.hasMatchedOption("-o")) {
      throw new UsageException("-c cannot go with -o");
    }
    if (fileLists.contains(STANDARD) && files.contains(STANDARD)) {
      throw new UsageException("standard input cannot be both a list and an input");
    }
    if (outputFolder != null && (output != null || !mode.converts())) {
      throw new UsageException(
          outputFolder.option()
              + " cannot go with -c, -o, -t, -l, --entries, --inspect, --explain or --train");
    }
    if (mode == Mode.TRAIN && output == null) {
      throw new UsageException("--train needs -o " + (maxDictionary > 0 ? "DICTIONARY" : "TABLE"));
    }
    if (output == null || output.equals(STANDARD) || mode == Mode.TRAIN) {
      return;
    }
    if (!mode.converts()) {
      throw new UsageException("-o cannot go with -t, -l, --entries, --inspect or --explain");
    }
    if (files.size() > 1 || recursive || !fileLists.isEmpty()) {
      throw new UsageException("-o takes one input; use -c to join several");
    }
  }

  private void checkEntryOptions() throws UsageException {
    if (mode != Mode.DECOMPRESS && mode != Mode.SALVAGE && mode != Mode.ENTRIES) {
      throw new UsageException("--entry needs -d or --entries");
    }
    if (entryPaths.contains("")) {
      throw new UsageException("--entry has a blank value");
    }
    if (removeSource || outputFolder != null || range != null || anyFormat) {
      throw new UsageException(
          "--entry cannot go with --rm, --range, --any-format or an output folder");
    }
    if (mode.converts() && (files.size() > 1 || recursive || !fileLists.isEmpty())) {
      throw new UsageException("--entry takes one input, since tar would stop after the first");
    }
  }

  private void checkStreamOptions() throws UsageException {
    if (anyFormat && mode != Mode.COMPRESS && mode != Mode.DECOMPRESS && mode != Mode.TEST) {
      throw new UsageException("--any-format goes only with compressing, -d or -t");
    }
    if (range != null && mode != Mode.DECOMPRESS) {
      throw new UsageException("--range needs -d, and cannot go with -t, -l or --salvage");
    }
    if (range != null && (removeSource || outputFolder != null)) {
      throw new UsageException("--range cannot go with --rm or an output folder");
    }
    // Like an effort, it is ignored when reading, since tar passes the same options then.
    if (flushAfter == null || mode != Mode.COMPRESS) {
      return;
    }
    if (anyFormat) {
      throw new UsageException("--flush-after cannot go with --any-format");
    }
    if (!writesStandard(fileLists.isEmpty() && files.equals(List.of(STANDARD)))) {
      throw new UsageException(
          "--flush-after needs standard output, since a named output appears only when whole");
    }
  }
}
