package io.huffcodec.segment.choosing;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.settings.Settings;
import java.util.EnumSet;
import java.util.Set;

/** How blocks are cut and coded, as it follows from the user's {@link Settings}. */
public final class EncoderSettings {
  /** Enough for a plane's table to cost little time; not a power of two, which caches dislike. */
  private static final int PLANE_SIZE = 32_000;

  /** The effort where none is set, and another setting asks for matches. */
  private static final int MODELS_EFFORT = 4;

  /** Below this, archive mode writes what release 1.2.0 reads. */
  private static final int LEAST_SORTING_EFFORT = 5;

  public static final int MIN_REACH = 4 << 10;

  /** With the largest block and its columns, this fills a reader's 32 MiB. */
  public static final int ARCHIVE_REACH = 16 << 20;

  /** From this many blocks on, an index saves more reads than it takes. */
  private static final int LEAST_INDEXED_BLOCKS = 8;

  final Settings user;
  private final WritingStyle style;
  private final Set<CandidateKind> candidates;
  private final boolean hasColumns;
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
    if (user.header != HeaderFormat.AUTO && !putsSizeFirst() && !needsMatches()) {
      candidates.remove(CandidateKind.MATCHES);
    }
    this.hasColumns = user.isArchive && candidates.contains(CandidateKind.MATCHES);
    this.reach = user.reach == 0 && hasColumns ? ARCHIVE_REACH : user.reach;
    this.blockSize = within(reach, user.blockSize > 0 ? user.blockSize : defaultBlockSize());
  }

  private EncoderSettings(
      Settings user, Set<CandidateKind> candidates, boolean hasColumns, int blockSize, int reach) {
    this.user = user;
    this.style = new WritingStyle(user.header, user.layout);
    this.candidates = candidates;
    this.hasColumns = hasColumns;
    this.blockSize = within(reach, blockSize);
    this.reach = reach == 0 ? 0 : Math.max(reach, MIN_REACH);
  }

  private static int within(int reach, int blockSize) {
    return reach == 0 ? blockSize : Math.min(blockSize, reach / 2);
  }

  public EncoderSettings withBlockSize(int size) {
    return new EncoderSettings(user, candidates, hasColumns, size, reach);
  }

  public EncoderSettings withReach(int bytes) {
    return new EncoderSettings(user, candidates, hasColumns, blockSize, bytes);
  }

  public EncoderSettings withoutWideTables() {
    Set<CandidateKind> narrow = EnumSet.copyOf(candidates);
    narrow.removeIf(CandidateKind::isWide);
    return new EncoderSettings(user, narrow, hasColumns, blockSize, reach);
  }

  public EncoderSettings withoutColumns() {
    return new EncoderSettings(user, candidates, false, blockSize, reach);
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

  private Effort effort() {
    if (user.effort == 0) {
      return Effort.of(needsMatches() ? MODELS_EFFORT : 1);
    }
    return Effort.of(needsMatches() ? Math.max(user.effort, 2) : user.effort);
  }

  SearchStrategy strategy() {
    return effort().strategy();
  }

  boolean putsSizeFirst() {
    return effort().putsSizeFirst();
  }

  ColumnEffort columnEffort() {
    return effort().columns();
  }

  /** Tells whether sorted segments are tried, which only archive mode does. */
  boolean sorts() {
    return hasColumns && user.effort >= LEAST_SORTING_EFFORT;
  }

  public boolean hasColumns() {
    return hasColumns;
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
    if (candidates.contains(CandidateKind.MATCHES) && user.trained != null) {
      // Readers of such files have been promised the memory for blocks without matches, of a wide
      // piece or a piece. These sizes leave room in it for the sequences.
      return putsSizeFirst() ? BlockEncoder.WIDE_PIECE * 3 / 4 : BlockEncoder.PIECE / 2;
    }
    if (candidates.contains(CandidateKind.MATCHES)) {
      return strategy().blockSize();
    }
    if (alphabet.equals(Alphabet.WORDS)) {
      return BlockEncoder.WIDE_PIECE;
    }
    int planes = alphabet.kind() == Alphabet.Kind.PLANES ? alphabet.width() : 0;
    return Math.max(BlockEncoder.PIECE, planes * PLANE_SIZE);
  }
}
