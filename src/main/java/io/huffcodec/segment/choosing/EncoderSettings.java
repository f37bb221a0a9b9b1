package io.huffcodec.segment.choosing;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.settings.Settings;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How blocks are cut and coded, as it follows from the user's {@link Settings}. */
public final class EncoderSettings {
  /** Enough for a plane's table to cost little time; not a power of two, which caches dislike. */
  private static final int PLANE_SIZE = 32_000;

  /** The effort where none is set, and another setting asks for matches. */
  private static final int MODELS_EFFORT = 4;

  /** Below this, only text that gains much is sorted, and no part of columns. */
  private static final int LEAST_SORTING_EFFORT = 5;

  /** With the largest block and its columns, this fills a reader's 32 MiB. */
  public static final int ARCHIVE_REACH = 16 << 20;

  /** From this many blocks on, an index saves more reads than it takes. */
  private static final int LEAST_INDEXED_BLOCKS = 8;

  final Settings user;
  private final WritingStyle style;
  private final Set<CandidateKind> candidates;
  private final int blockSize;
  private final int reach;

  public EncoderSettings(Settings user) {
    this.user = user;
    this.style = new WritingStyle(user.header, user.layout);
    this.candidates = EnumSet.copyOf(effort().candidates());
    if (user.samples != null) {
      candidates.add(CandidateKind.DIFFERENCES);
    }
    if (!user.alphabet.equals(Alphabet.AUTO)) {
      candidates.retainAll(EnumSet.of(CandidateKind.BYTES, CandidateKind.FINE_BYTES));
    }
    // A header format is named to study the code of the bytes, until size is all that counts.
    if (user.header != HeaderFormat.AUTO && !effort().putsSizeFirst() && !needsMatches()) {
      candidates.remove(CandidateKind.MATCHES);
    }
    if (user.isArchive && hasMatches()) {
      candidates.add(CandidateKind.COLUMNS);
      candidates.add(CandidateKind.SORTED);
    }
    this.reach = user.reach == 0 && hasColumns() ? ARCHIVE_REACH : user.reach;
    this.blockSize = within(reach, user.blockSize > 0 ? user.blockSize : defaultBlockSize());
  }

  private EncoderSettings(Settings user, Set<CandidateKind> candidates, int blockSize, int reach) {
    this.user = user;
    this.style = new WritingStyle(user.header, user.layout);
    this.candidates = candidates;

    this.blockSize = within(reach, blockSize);
    this.reach = reach == 0 ? 0 : Math.max(reach, Settings.MIN_REACH);
  }

  private static int within(int reach, int blockSize) {
    return reach == 0 ? blockSize : Math.min(blockSize, reach / 2);
  }

  public EncoderSettings withBlockSize(int size) {
    return new EncoderSettings(user, candidates, size, reach);
  }

  public EncoderSettings withReach(int bytes) {
    return new EncoderSettings(user, candidates, blockSize, bytes);
  }

  public EncoderSettings withoutWideTables() {
    return without(CandidateKind::hasWideTable);
  }

  public EncoderSettings withoutArchiveModels() {
    return without(CandidateKind::isChecked);
  }

  private EncoderSettings without(Predicate<CandidateKind> isDropped) {
    Set<CandidateKind> kept = EnumSet.copyOf(candidates);
    kept.removeIf(isDropped);
    return new EncoderSettings(user, kept, blockSize, reach);
  }

  public int blockSize() {
    return blockSize;
  }

  /** Returns the most that a block and its history take together, or 0 if no block is linked. */
  public int reach() {
    return reach;
  }

  public Dictionary dictionary() {
    return user.dictionary;
  }

  /** Returns the reach of a group that a flush starts where no history is set, or 0 for none. */
  public int reachOfFlushes() {
    // A reader then needs no more memory than for a whole block.
    return hasMatches() && !style.forcesCoding() && blockSize >= Settings.MIN_REACH ? blockSize : 0;
  }

  /** Tells whether blocks are prepared. They would then no longer match a dictionary. */
  public boolean prepares() {
    return hasColumns() && user.dictionary.isNone();
  }

  public boolean hasHistory() {
    return reach > 0 || !user.dictionary.isNone();
  }

  /** Tells whether a member of {@code blocks} blocks ends with an index. */
  public boolean indexes(long blocks) {
    Boolean index = user.index;
    return index != null ? index : user.isArchive && blocks >= LEAST_INDEXED_BLOCKS;
  }

  public boolean isRsyncable() {
    return user.isRsyncable;
  }

  public boolean hasMatches() {
    return candidates.contains(CandidateKind.MATCHES);
  }

  public WritingStyle style() {
    return style;
  }

  /** Tells whether a setting other than the effort asks for matches. */
  private boolean needsMatches() {
    return user.isArchive || user.reach > 0 || !user.dictionary.isNone();
  }

  Effort effort() {
    if (user.effort == 0) {
      return Effort.of(needsMatches() ? MODELS_EFFORT : 1);
    }
    return Effort.of(needsMatches() ? Math.max(user.effort, 2) : user.effort);
  }

  boolean sortsInColumns() {
    return hasColumns() && user.effort >= LEAST_SORTING_EFFORT;
  }

  /** Returns null unless sequences are coded by context, as only archive mode does. */
  @Nullable Dealing dealing() {
    if (!hasColumns() || user.trained != null || !candidates.contains(CandidateKind.FINE_BYTES)) {
      return null;
    }
    return sortsInColumns() ? Dealing.THOROUGH : Dealing.HASTY;
  }

  public boolean hasColumns() {
    return candidates.contains(CandidateKind.COLUMNS);
  }

  /** Returns the candidates, in their order. */
  Set<CandidateKind> candidates() {
    return candidates;
  }

  /** Tells whether the user has named an alphabet other than bytes. */
  boolean hasFixedAlphabet() {
    return !user.alphabet.equals(Alphabet.AUTO) && !user.alphabet.equals(Alphabet.BYTES);
  }

  private int defaultBlockSize() {
    Alphabet alphabet = user.alphabet;
    if (reach > 0) {
      return SegmentDecoder.MAX_LENGTH;
    }
    if (hasMatches()) {
      return effort().strategy().blockSize();
    }
    if (alphabet.equals(Alphabet.WORDS)) {
      return BlockEncoder.WIDE_PIECE;
    }
    int planes = alphabet.kind() == Alphabet.Kind.PLANES ? alphabet.width() : 0;
    return Math.max(BlockEncoder.PIECE, planes * PLANE_SIZE);
  }
}
