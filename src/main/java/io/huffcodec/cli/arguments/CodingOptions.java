package io.huffcodec.cli.arguments;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.console.Sizes;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.examine.HeapPlan;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import org.jspecify.annotations.Nullable;

/** The options that are passed on to the library. */
public final class CodingOptions {
  // The ranges of the library's parameters, for errors in the command's own terms.
  private static final int MAX_THREADS = 1024;
  private static final int MAX_BLOCK_SIZE = 4 << 20;
  private static final int NO_MEMORY_LIMIT = -1;
  private static final int MIN_LONG_BITS = 12;
  private static final int MAX_LONG_BITS = 30;

  /** What {@code --long} means with no value, as in zstd. */
  static final int LONG_BITS = 27;

  private final HuffParameters.Builder builder = HuffParameters.builder();
  private int memoryLimitKib = NO_MEMORY_LIMIT;
  private long outputLimit = Long.MAX_VALUE;
  private @Nullable String tableName;
  private @Nullable String dictionaryName;
  private boolean isPatch;
  private Alphabet alphabet = Alphabet.AUTO;
  private boolean isArchive;

  // Each is 0 until it is set.
  private int effort;
  private int blockSize;
  private int reach;
  private int threads;

  /** Takes an option by its shortest name, and passes over those that are not about coding. */
  void set(String option, String value) {
    switch (option) {
      case "-1", "-2", "-3", "-4", "-5", "-6", "-7", "-8", "-9" -> effort = option.charAt(1) - '0';
      case "-a" -> isArchive = true;
      case "--alphabet" -> alphabet = Alphabet.parse(value);
      case "--samples" -> builder.samples(SampleFormat.parse(value));
      case "--header" -> builder.headerFormat(HeaderFormat.parse(value));
      case "--layout" -> builder.layout(PayloadLayout.parse(value));
      case "--table" -> tableName = value;
      case "-D", "--patch-from" -> {
        dictionaryName = value;
        isPatch = option.equals("--patch-from");
      }
      case "--long" -> reach = 1 << within(value, MIN_LONG_BITS, MAX_LONG_BITS);
      case "--block-size" -> blockSize = blockSize(value);
      case "-T" -> threads = within(value, 0, MAX_THREADS);
      case "--index", "--no-index" -> builder.index(option.equals("--index"));
      case "--rsyncable" -> builder.rsyncable(true);
      case "--memory-limit" ->
          memoryLimitKib = (int) Math.min(Sizes.parse(value) / 1024, Integer.MAX_VALUE);
      case "--output-limit" -> outputLimit = Sizes.parse(value);
      default -> {}
    }
  }

  /** Takes the value of {@code HUFF_EFFORT}, which counts only if no option has set the effort. */
  void setDefaultEffort(String value) throws UsageException {
    if (effort > 0 || value.isBlank()) {
      return;
    }
    if (!value.strip().matches("[1-9]")) {
      throw new UsageException("HUFF_EFFORT: '" + value + "' is not from 1 to 9");
    }
    effort = Integer.parseInt(value.strip());
  }

  /**
   * Checks the options against each other and against the table and dictionary, if any were named.
   */
  public HuffParameters parameters(
      boolean forWriting, @Nullable HuffTable table, @Nullable HuffDictionary dictionary)
      throws UsageException {
    if (effort > 0) {
      builder.effort(effort);
    }
    builder.archive(isArchive).alphabet(alphabet).skipPadding(true);
    builder.threads(threads > 0 ? threads : defaultThreads(forWriting, dictionary != null));
    if (blockSize > 0) {
      builder.blockSize(blockSize);
    }
    if (reach > 0) {
      builder.history(reach);
    }
    if (dictionary != null) {
      builder.dictionary(dictionary);
    }
    if (table != null) {
      builder.table(table);
    }
    try {
      return builder
          .memoryLimitKiB(forWriting ? memoryLimitKib : readingLimitKib())
          .outputLimit(outputLimit)
          .build();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  /** Returns an examiner with the limits, and as yet without the table and dictionary. */
  public Examiner examiner() {
    return Examiner.withLimits(readingLimitKib(), outputLimit);
  }

  private int readingLimitKib() {
    return memoryLimitKib != NO_MEMORY_LIMIT
        ? memoryLimitKib
        : HeapPlan.limitKibToRead(Runtime.getRuntime().maxMemory());
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public @Nullable String tableName() {
    return tableName;
  }

  /** Returns the file of {@code -D} or {@code --patch-from}. */
  public @Nullable String dictionaryName() {
    return dictionaryName;
  }

  public boolean isPatch() {
    return isPatch;
  }

  private static int blockSize(String value) {
    long bytes = Sizes.parse(value);
    if (bytes < 1 || bytes > MAX_BLOCK_SIZE) {
      throw new IllegalArgumentException("'" + value + "' is not from 1 to 4M");
    }
    return (int) bytes;
  }

  private static int within(String value, int least, int most) {
    int number = value.matches("[0-9]{1,4}") ? Integer.parseInt(value) : -1;
    if (number < least || number > most) {
      throw new IllegalArgumentException("'" + value + "' is not from " + least + " to " + most);
    }
    return number;
  }

  /** One for each core, as far as the heap has room for them. */
  private int defaultThreads(boolean forWriting, boolean hasDictionary) {
    Runtime runtime = Runtime.getRuntime();
    // A dictionary may be a large part of the heap, and is loaded by now.
    long heap =
        runtime.maxMemory() - (hasDictionary ? runtime.totalMemory() - runtime.freeMemory() : 0);
    int planned = effort == 0 && hasDictionary ? 4 : effort;
    int fitting =
        forWriting
            ? HeapPlan.threadsToWrite(heap, planned, isArchive, alphabet, blockSize, reach)
            : HeapPlan.threadsToRead(heap);
    return Math.min(Math.min(runtime.availableProcessors(), fitting), MAX_THREADS);
  }
}
