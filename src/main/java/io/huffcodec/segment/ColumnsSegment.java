package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.columns.ColumnLimits;
import io.huffcodec.model.columns.ColumnReporter;
import io.huffcodec.model.columns.ColumnsDecoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import java.util.ArrayList;
import java.util.List;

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
    claims.add(DealtSegment.CLAIM);
    claims.add(new Claim(Claim.Purpose.COLUMNS, ColumnsDecoder.mostBytes(length)));
    if (maySort) {
      // This is for planes. The text is read before there are values, and borrows their array.
      claims.addAll(SortedSegment.claims(Math.min(2 * length, ColumnLimits.MAX_COUNT)));
    }
    return claims;
  }

  /** Writes the kind and the length, after which a {@code ColumnsOutput} has the rest. */
  public static void start(int length, BitWriter out) {
    SegmentKind.COLUMNS.writeId(out);
    out.writeVarint(length);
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
