package io.huffcodec.cli.arguments;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.console.Sizes;
import io.huffcodec.cli.examine.HeapPlan;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import java.util.Locale;
import java.util.Set;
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

  /** The default effort, and the first that is archive mode by itself. */
  private static final int USUAL_EFFORT = 4;

  /** Whoever gives one of these wants to see or use that code, which archive mode would hide. */
  private static final Set<String> CHOICES_OF_CODE =
      Set.of("--alphabet", "--samples", "--header", "--layout", "--table");

  // Two builders, so that options for writing that conflict do not fail a run that only reads.
  private final HuffParameters.Builder writer = HuffParameters.builder();
  private final HuffParameters.Builder reader = HuffParameters.builder().skipPadding(true);

  private int memoryLimitKib = NO_MEMORY_LIMIT;
  private long outputLimit = Long.MAX_VALUE;
  private @Nullable String tableName;
  private @Nullable String dictionaryName;
  private boolean isPatch;
  private int effort;
  private boolean choosesCode;
  private boolean hasReach;

  /** Null unless the user has said. The effort then decides. */
  private @Nullable Boolean archive;

  /** What {@code --explain} counts. */
  private Alphabet alphabet = Alphabet.AUTO;

  /** The value of {@code -T}. With 0, the count follows from the cores and the heap. */
  private int threads;

  /** Takes an option by its shortest name, and ignores one that is not about coding. */
  void set(String option, String value) {
    choosesCode |= CHOICES_OF_CODE.contains(option);
    switch (option) {
      case "-T" -> threads = within(value, 0, MAX_THREADS);
      case "--memory-limit" ->
          memoryLimitKib = (int) Math.min(Sizes.parse(value) / 1024, Integer.MAX_VALUE);
      case "--output-limit" -> {
        outputLimit = Sizes.parse(value);
        reader.outputLimit(outputLimit);
      }
      case "-1", "-2", "-3", "-4", "-5", "-6", "-7", "-8", "-9" -> effort = option.charAt(1) - '0';
      case "-a", "--no-archive" -> archive = option.equals("-a");
      case "--alphabet" -> {
        alphabet = Alphabet.parse(value);
        writer.alphabet(alphabet);
      }
      case "--samples" -> writer.samples(SampleFormat.parse(value));
      case "--header" -> writer.headerFormat(HeaderFormat.parse(value));
      case "--layout" -> writer.layout(PayloadLayout.parse(value));
      case "--table" -> tableName = value;
      case "-D", "--patch-from" -> {
        dictionaryName = value;
        isPatch = option.equals("--patch-from");
      }
      case "--long" -> {
        writer.history(reach(value));
        hasReach = true;
      }
      case "--block-size" -> writer.blockSize(blockSize(value));
      case "--index", "--no-index" -> writer.index(option.equals("--index"));
      case "--rsyncable" -> writer.rsyncable(true);
      default -> {}
    }
  }

  /** Takes the value of {@code HUFF_EFFORT}, which counts only if no option has set the effort. */
  void setDefaultEffort(String value) throws UsageException {
    if (effort > 0 || value.isBlank()) {
      return;
    }
    String name = value.strip().toLowerCase(Locale.ROOT);
    if (!name.matches("[1-9]|archive(-[2-9])?")) {
      throw new UsageException(
          "HUFF_EFFORT: '" + value + "' is not 1 to 9, archive, or archive-2 to archive-9");
    }
    if (archive == null && name.startsWith("archive")) {
      archive = true;
    }
    if (!name.equals("archive")) {
      effort = name.charAt(name.length() - 1) - '0';
    }
  }

  /** Returns the effort, or 0 where a choice of code leaves it to the library. */
  public int effort() {
    return effort > 0 || choosesCode ? effort : USUAL_EFFORT;
  }

  private boolean isArchive() {

    return archive != null ? archive : effort() >= USUAL_EFFORT && !choosesCode;
  }

  /** Tells whether the writer searches for no repeats. */
  public boolean isPlainHuffman() {
    return effort() <= 1 && !isArchive() && !hasReach && dictionaryName == null;
  }

  /** Takes the table that {@code --table} or {@code -D} names. */
  public void useTable(HuffTable table) {
    choosesCode = true;
    writer.table(table);
    reader.table(table);
  }

  /** Returns the builder for {@code mode}, so that the caller can add the dictionary. */
  public HuffParameters.Builder builder(Mode mode) {
    return mode == Mode.COMPRESS ? writer : reader;
  }

  /** Checks the options against each other, and fits the threads and the limit to the heap. */
  public HuffParameters parameters(Mode mode) throws UsageException {
    boolean writes = mode == Mode.COMPRESS;
    if (effort() > 0) {
      writer.effort(effort());
    }
    writer.archive(isArchive());
    HuffParameters.Builder builder = builder(mode);
    builder.memoryLimitKiB(writes ? memoryLimitKib : readLimits().memoryKib());
    HuffParameters parameters;
    try {
      parameters = builder.build();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
    return builder
        .threads(
            writes ? threads(HeapPlan.threadsToWrite(freeHeap(), parameters)) : threadsToRead())
        .build();
  }

  public ReadLimits readLimits() {
    int byHeap = HeapPlan.limitKibToRead(Runtime.getRuntime().maxMemory());
    return new ReadLimits(memoryLimitKib == NO_MEMORY_LIMIT ? byHeap : memoryLimitKib, outputLimit);
  }

  public int threadsToRead() {
    return threads(HeapPlan.threadsToRead(freeHeap()));
  }

  /** Returns the value of -T, or else one for each core, but no more than {@code fitting}. */
  private int threads(int fitting) {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    return threads > 0 ? threads : Math.min(cores, fitting);
  }

  /** A dictionary may be a large part of the heap, and is loaded by now. */
  private long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    long used = dictionaryName == null ? 0 : runtime.totalMemory() - runtime.freeMemory();
    return runtime.maxMemory() - used;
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

  /**
   * Turns the value of {@code --long} into bytes. zstd's 10, 11 and 31 become the nearest in range.
   */
  private static int reach(String value) {
    int bits = within(value, 10, 31);
    return 1 << Math.max(MIN_LONG_BITS, Math.min(bits, MAX_LONG_BITS));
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
}
