package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The kinds of segment and their ids. Each is a unit with a writer, a reader and a claim. */
@SuppressWarnings("ImmutableEnumChecker") // Method references have no state.
public enum SegmentKind {
  STORED(1, Nesting.SIMPLE, StoredSegment.Reader::new, List::of),
  RUN(2, Nesting.SIMPLE, RunSegment.Reader::new, List::of),
  BYTES(3, Nesting.SIMPLE, BytesSegment.Reader::new, BytesSegment::largestClaims),
  TRAINED(4, Nesting.SIMPLE, TrainedSegment.Reader::new, List::of),
  BITS(5, Nesting.BLOCK, BitsSegment.Reader::new, BitsSegment::largestClaims),
  WORDS(6, Nesting.BLOCK, WordsSegment.Reader::new, WordsSegment::largestClaims),
  PLANES(7, Nesting.BLOCK, PlanesSegment.Reader::new, PlanesSegment::largestClaims),
  MATCHES(8, Nesting.RESIDUALS, MatchesSegment.Reader::new, MatchesSegment::largestClaims),
  DIFFERENCES(9, Nesting.BLOCK, DifferencesSegment.Reader::new, DifferencesSegment::largestClaims),
  COLUMNS(10, Nesting.BLOCK, ColumnsSegment.Reader::new, ColumnsSegment::largestClaims),
  SHORT(11, Nesting.BLOCK, ShortSegment.Reader::new, List::of),
  SORTED(12, Nesting.COLUMNS, SortedSegment.Reader::new, SortedSegment::largestClaims),
  DEALT(13, Nesting.RESIDUALS, DealtSegment.Reader::new, DealtSegment::largestClaims);

  /** Where a segment stands. A kind may stand in its own place and in any later one. */
  enum Nesting {
    /** In a sequence. */
    SIMPLE(""),
    /** Among the residuals of a differences segment. */
    RESIDUALS(" and matches"),
    /** In a part of a columns segment. */
    COLUMNS(" and matches, or sorted segments,"),
    /** In a block's body. */
    BLOCK("");

    /** What may stand there beside simple segments, as an error words it. */
    private final String others;

    Nesting(String others) {
      this.others = others;
    }
  }

  private static final SegmentKind[] BY_ID = new SegmentKind[1 << Byte.SIZE];

  static {
    for (SegmentKind kind : values()) {
      BY_ID[kind.id] = kind;
    }
  }

  private final int id;
  private final Nesting nesting;
  private final Function<SegmentDecoder, SegmentReader> readers;
  private final Supplier<List<Claim>> largestClaims;

  SegmentKind(
      int id,
      Nesting nesting,
      Function<SegmentDecoder, SegmentReader> readers,
      Supplier<List<Claim>> largestClaims) {
    this.id = id;
    this.nesting = nesting;
    this.readers = readers;
    this.largestClaims = largestClaims;
  }

  static SegmentKind readId(BitReader in, Nesting place) throws HuffException {
    int id = in.readByte();
    SegmentKind kind = BY_ID[id];
    if (kind == null) {
      throw in.unsupported("segment kind", id);
    }
    if (kind.nesting.compareTo(place) > 0) {
      throw in.corrupt("only simple segments" + place.others + " may be nested");
    }
    return kind;
  }

  boolean hasMatches() {
    return this == MATCHES || this == DEALT || this == SHORT;
  }

  void writeId(BitWriter out) {
    out.writeByte(id);
  }

  SegmentReader newReader(SegmentDecoder decoder) {
    return readers.apply(decoder);
  }

  /** Returns the most that reading any one segment of this kind claims. */
  public List<Claim> largestClaims() {
    return largestClaims.get();
  }
}
