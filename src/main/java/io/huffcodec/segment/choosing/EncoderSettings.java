package io.huffcodec.segment.choosing;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.columns.Care;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.matches.Strategy;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.ColumnsSegment;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.memory.MemoryBudget.Claim;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How blocks are cut and coded, as it follows from the user's {@link Choices}. */
public final class EncoderSettings {
  /** Enough for a plane's table to cost little time; not a power of two, which caches dislike. */
  private static final int PLANE_SIZE = 32_000;

  /** The effort where none is set, and another setting asks for matches. */
  private static final int MODELS_EFFORT = 4;

  public static final int MIN_REACH = 4 << 10;

  /** With the largest block and its columns, this fills a reader's 32 MiB. */
  public static final int ARCHIVE_REACH = 16 << 20;

  /** From so many blocks on, an index saves more reads than it takes. */
  private static final int LEAST_INDEXED_BLOCKS = 8;

  /** What building a code of 65,536 words or pairs takes. */
  private static final long WIDE_TABLE_BYTES = 20 << 20;

  /**
   * What the user has asked for.
   *
   * @param effort or 0 for the default
   * @param blockSize or 0 for the default
   * @param reach or 0 for the default
   * @param index or null for the default
   */
  public record Choices(
      int effort,
      boolean isArchive,
      HeaderFormat header,
      PayloadLayout layout,
      Alphabet alphabet,
      @Nullable TrainedCode trained,
      @Nullable SampleFormat samples,
      int blockSize,
      int reach,
      Dictionary dictionary,
      @Nullable Boolean index,
      boolean isRsyncable) {
    /** Tells whether a setting other than the effort asks for matches. */
    boolean needsMatches() {
      return isArchive || reach > 0 || !dictionary.isNone();
    }
  }

  final Choices choices;
  private final WritingStyle style;
  private final Set<Trial> trials;
  private final boolean hasColumns;
  private final int blockSize;
  private final int reach;

  public EncoderSettings(Choices choices) {
    this.choices = choices;
    this.style = new WritingStyle(choices.header, choices.layout);
    this.trials = EnumSet.copyOf(effort().trials());
    if (choices.samples != null) {
      trials.add(Trial.DIFFERENCES);
    }
    if (!choices.alphabet.equals(Alphabet.AUTO)) {
      trials.retainAll(EnumSet.of(Trial.BYTES, Trial.FINE_BYTES));
    }
    // A header format is named to study the code of the bytes, until size is all that counts.
    if (choices.header != HeaderFormat.AUTO && !putsSizeFirst() && !choices.needsMatches()) {
      trials.remove(Trial.MATCHES);
    }
    this.hasColumns = choices.isArchive && trials.contains(Trial.MATCHES);
    this.reach = choices.reach == 0 && hasColumns ? ARCHIVE_REACH : choices.reach;
    this.blockSize = within(reach, choices.blockSize > 0 ? choices.blockSize : defaultBlockSize());
  }

  private EncoderSettings(
      Choices choices, Set<Trial> trials, boolean hasColumns, int blockSize, int reach) {
    this.choices = choices;
    this.style = new WritingStyle(choices.header, choices.layout);
    this.trials = trials;
    this.hasColumns = hasColumns;
    this.blockSize = within(reach, blockSize);
    this.reach = reach == 0 ? 0 : Math.max(reach, MIN_REACH);
  }

  private static int within(int reach, int blockSize) {
    return reach == 0 ? blockSize : Math.min(blockSize, reach / 2);
  }

  public EncoderSettings withBlockSize(int size) {
    return new EncoderSettings(choices, trials, hasColumns, size, reach);
  }

  public EncoderSettings withReach(int bytes) {
    return new EncoderSettings(choices, trials, hasColumns, blockSize, bytes);
  }

  public EncoderSettings withoutWideTables() {
    Set<Trial> narrow = EnumSet.copyOf(trials);
    narrow.removeIf(Trial::isWide);
    return new EncoderSettings(choices, narrow, hasColumns, blockSize, reach);
  }

  public EncoderSettings withoutColumns() {
    return new EncoderSettings(choices, trials, false, blockSize, reach);
  }

  public int blockSize() {
    return blockSize;
  }

  /** Returns the most that a block and its history take together, or 0 if no block is linked. */
  public int reach() {
    return reach;
  }

  public Dictionary dictionary() {
    return choices.dictionary;
  }

  public boolean hasHistory() {
    return reach > 0 || !choices.dictionary.isNone();
  }

  /** Tells whether a member of so many blocks ends with an index. */
  public boolean indexes(long blocks) {
    Boolean index = choices.index;
    return index != null ? index : choices.isArchive && blocks >= LEAST_INDEXED_BLOCKS;
  }

  public boolean isRsyncable() {
    return choices.isRsyncable;
  }

  public boolean hasMatches() {
    return trials.contains(Trial.MATCHES);
  }

  public WritingStyle style() {
    return style;
  }

  private Effort effort() {
    if (choices.effort == 0) {
      return Effort.of(choices.needsMatches() ? MODELS_EFFORT : 1);
    }
    return Effort.of(choices.needsMatches() ? Math.max(choices.effort, 2) : choices.effort);
  }

  Strategy strategy() {
    return effort().strategy();
  }

  boolean putsSizeFirst() {
    return effort().putsSizeFirst();
  }

  Care care() {
    return effort().care();
  }

  public boolean hasColumns() {
    return hasColumns;
  }

  /** Returns the trials, in their order. */
  Set<Trial> trials() {
    return trials;
  }

  /** Tells whether the user has named an alphabet other than bytes. */
  boolean hasFixedAlphabet() {
    return !choices.alphabet.equals(Alphabet.AUTO) && !choices.alphabet.equals(Alphabet.BYTES);
  }

  /**
   * Returns the most that a reader claims for the segments, while it holds the memory for columns
   * or else that for wide tables.
   */
  public List<Claim> readerClaims(boolean holdsColumns) {
    List<Claim> claims = new ArrayList<>(SequenceWriter.readerClaims());
    claims.addAll(
        switch (choices.alphabet.kind()) {
          case BITS -> BitsSegment.claims(choices.alphabet.width(), blockSize);
          case WORDS -> WordsSegment.claims(blockSize);
          case PLANES -> PlanesSegment.claims(blockSize);
          case AUTO, BYTES -> List.of();
        });
    boolean isByColumn = holdsColumns && hasColumns;
    for (Trial trial : trials) {
      claims.addAll(isByColumn && trial.isWide() ? List.of() : trial.readerClaims(blockSize));
    }
    claims.addAll(isByColumn ? ColumnsSegment.claims(blockSize) : List.of());
    return claims;
  }

  /** Returns a bound on the memory that one more thread takes, with its blocks in flight. */
  public long bytesPerThread() {
    // Three blocks, each with its bytes and a body that may have grown to twice as many.
    long bytes = 9L * blockSize + (1 << 20);
    if (hasFixedAlphabet()) {
      return bytes + 4L * blockSize + WIDE_TABLE_BYTES;
    }
    // Two copies of the block, its values and their ids, the trials of a column, and searches in
    // text.
    bytes +=
        hasColumns()
            ? 9L * blockSize
                + care().text().mostBytes(blockSize)
                + care().planes().mostBytes(1 << 17)
            : 0;
    bytes += trials.contains(Trial.WORDS) ? WIDE_TABLE_BYTES : 0;
    // Differences have a search of their own, within one window.
    bytes += trials.contains(Trial.DIFFERENCES) ? strategy().mostBytes(BlockEncoder.WINDOW) / 2 : 0;
    return bytes + (trials.contains(Trial.MATCHES) ? strategy().mostBytes(blockSize) : 0);
  }

  private int defaultBlockSize() {
    Alphabet alphabet = choices.alphabet;
    if (reach > 0) {
      return SegmentDecoder.MAX_LENGTH;
    }
    if (trials.contains(Trial.MATCHES) && choices.trained != null) {
      // Readers of such files have been promised the memory for blocks without matches, of a span
      // or a window. These sizes leave room in it for the sequences.
      return putsSizeFirst() ? BlockEncoder.SPAN * 3 / 4 : BlockEncoder.WINDOW / 2;
    }
    if (trials.contains(Trial.MATCHES)) {
      return strategy().blockSize();
    }
    if (alphabet.equals(Alphabet.WORDS)) {
      return BlockEncoder.SPAN;
    }
    int planes = alphabet.kind() == Alphabet.Kind.PLANES ? alphabet.width() : 0;
    return Math.max(BlockEncoder.WINDOW, planes * PLANE_SIZE);
  }
}
