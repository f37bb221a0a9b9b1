package io.huffcodec.cli.arguments;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.console.Sizes;
import io.huffcodec.examine.Examiner;
import io.huffcodec.examine.HeapPlan;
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

  private final HuffParameters.Builder builder = HuffParameters.builder();
  private int memoryLimitKib = NO_MEMORY_LIMIT;
  private long outputLimit = Long.MAX_VALUE;
  private @Nullable String tableName;
  private Alphabet alphabet = Alphabet.AUTO;
  private boolean isArchive;

  // Each is 0 until it is set.
  private int effort;
  private int blockSize;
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
      case "--block-size" -> blockSize = blockSize(value);
      case "--index", "--no-index" -> builder.index(option.equals("--index"));
      case "--rsyncable" -> builder.rsyncable(true);
      case "-T" -> threads = threads(value);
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

  /** Checks the options against each other and against the table, if one was named. */
  public HuffParameters parameters(boolean forWriting, @Nullable HuffTable table)
      throws UsageException {
    if (effort > 0) {
      builder.effort(effort);
    }
    builder.archive(isArchive).alphabet(alphabet).skipPadding(true);
    builder.threads(threads > 0 ? threads : defaultThreads(forWriting));
    if (blockSize > 0) {
      builder.blockSize(blockSize);
    }
    if (table != null) {
      builder.table(table);
    }
    try {
      return builder.memoryLimitKiB(memoryLimitKib).outputLimit(outputLimit).build();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  /** Returns an examiner with the limits, and as yet without the table. */
  public Examiner examiner() {
    return Examiner.withLimits(memoryLimitKib, outputLimit);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public @Nullable String tableName() {
    return tableName;
  }

  private static int blockSize(String value) {
    long bytes = Sizes.parse(value);
    if (bytes < 1 || bytes > MAX_BLOCK_SIZE) {
      throw new IllegalArgumentException("'" + value + "' is not from 1 to 4M");
    }
    return (int) bytes;
  }

  private static int threads(String value) {
    if (!value.matches("[0-9]{1,4}") || Integer.parseInt(value) > MAX_THREADS) {
      throw new IllegalArgumentException("'" + value + "' is not from 0 to " + MAX_THREADS);
    }
    return Integer.parseInt(value);
  }

  /** One for each core, as far as the heap has room for them. */
  private int defaultThreads(boolean forWriting) {
    long heap = Runtime.getRuntime().maxMemory();
    int fitting =
        forWriting
            ? HeapPlan.threadsToWrite(heap, effort, isArchive, alphabet, blockSize, 0)
            : HeapPlan.threadsToRead(heap);
    return Math.min(Math.min(Runtime.getRuntime().availableProcessors(), fitting), MAX_THREADS);
  }
}
