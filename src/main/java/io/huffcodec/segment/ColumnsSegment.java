package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.ColumnReporter;
import io.huffcodec.model.columns.ColumnsDecoder;
import io.huffcodec.model.columns.planning.ColumnEffort;
import io.huffcodec.model.columns.planning.ColumnsEncoder;
import io.huffcodec.model.columns.planning.NestedWriter;
import io.huffcodec.model.columns.planning.RowCollector;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.model.sorting.SortedFormat;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows, as templates whose holes are filled from columns. */
public final class ColumnsSegment {
  private ColumnsSegment() {}

  static List<Claim> largestClaims() {
    return claims(SegmentDecoder.MAX_LENGTH, true);
  }

  /** Returns the most that reading a segment of up to this length claims. */
  public static List<Claim> claims(int length, boolean maySort) {
    List<Claim> claims = new ArrayList<>(PlanesSegment.claims(ColumnsDecoder.bufferBytes(length)));
    claims.addAll(MatchesSegment.claims(ColumnsDecoder.bufferBytes(length)));
    claims.add(new Claim(Claim.Purpose.COLUMNS, ColumnsDecoder.mostBytes(length)));
    if (maySort) {
      // This is for planes. The text is read before there are values, and borrows their array.
      claims.addAll(SortedSegment.claims(Math.min(2 * length, ColumnLimits.MAX_COUNT)));
    }
    return claims;
  }

  public static final class Writer {
    private final ColumnsEncoder encoder;

    public Writer(
        ColumnEffort columnEffort,
        SequenceWriter sequences,
        SortedSegment.@Nullable Writer sorted) {
      this.encoder =
          new ColumnsEncoder(
              columnEffort,
              (strategy, maySort) -> new Nested(strategy, sequences, maySort ? sorted : null));
    }

    /** Writes some rows, unless they would break a limit. */
    public boolean tryWrite(RowCollector rows, BitWriter out) {
      int mark = out.position();
      SegmentKind.COLUMNS.writeId(out);
      out.writeVarint(rows.taken());
      boolean fits = encoder.tryWrite(rows, out);
      out.seek(fits ? out.position() : mark);
      return fits;
    }
  }

  /** Writes simple segments, matches or sorted segments, whichever are shortest. */
  private static final class Nested implements NestedWriter {
    /** A matches segment takes about this many bytes before it holds anything. */
    private static final int MIN_MATCHES_BYTES = 24;

    /** Less than this does not repay the tables of a sorted segment. */
    private static final int MIN_SORTED_BYTES = 400;

    private final SequenceWriter sequences;
    private final MatchesSegment.Writer matches;

    private final SortedSegment.@Nullable Writer sorted;

    Nested(
        SearchStrategy strategy, SequenceWriter sequences, SortedSegment.@Nullable Writer sorted) {
      this.sorted = sorted;
      this.sequences = sequences;
      this.matches = new MatchesSegment.Writer(strategy, sequences);
    }

    @Override
    public void start(int end) {
      matches.startBlock(0, end);
    }

    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
      int mark = out.position();
      writeUnsorted(data, start, end, out);
      sortIfShorter(data, start, end, mark, out);
    }

    @Override
    public void sortIfShorter(byte[] data, int start, int end, int mark, BitWriter out) {
      int rival = out.position();
      if (sorted == null || rival - mark < MIN_SORTED_BYTES) {
        return;
      }
      int pieces = 1 + (end - start - 1) / SortedFormat.MAX_NESTED_LENGTH;
      for (int from = start, to; from < end; from = to) {
        to = from + (end - from) / pieces--;
        if (!sorted.tryWrite(data, from, to, out)) {
          out.seek(rival);
          return;
        }
      }
      out.keepShorter(mark, rival);
    }

    private void writeUnsorted(byte[] data, int start, int end, BitWriter out) {
      for (int from = start, to; from < end; from = to) {
        to = Math.min(from + MatchesSegment.MAX_WRITTEN, end);
        int mark = out.position();
        sequences.write(data, from, to, Grain.FINE, out);
        int rival = out.position();
        if (rival - mark > MIN_MATCHES_BYTES && matches.tryWrite(data, from, to, out)) {
          out.keepShorter(mark, rival);
        }
      }
    }
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;
    private final ColumnsDecoder table;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.table = new ColumnsDecoder(decoder::readInColumns, decoder.budget, decoder.planes());
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int length = SegmentReader.readLength(in, end - start);
      ColumnReporter costs = decoder.isObserved() ? new ColumnReporter() : null;
      table.read(in, out, start, start + length, costs);
      if (costs != null) {
        decoder.report("columns", length, null, costs.reports());
      }
      return length;
    }
  }
}
