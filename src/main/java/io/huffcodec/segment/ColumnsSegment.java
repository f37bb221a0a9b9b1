package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.columns.Care;
import io.huffcodec.model.columns.ColumnCosts;
import io.huffcodec.model.columns.NestedWriter;
import io.huffcodec.model.columns.Table;
import io.huffcodec.model.columns.TableDecoder;
import io.huffcodec.model.columns.TableEncoder;
import io.huffcodec.model.matches.Strategy;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.MemoryBudget.Claim;
import java.util.ArrayList;
import java.util.List;

/** Rows, as templates whose holes are filled from columns. */
public final class ColumnsSegment {
  private ColumnsSegment() {}

  static List<Claim> largestClaims() {
    return claims(SegmentDecoder.MAX_LENGTH);
  }

  /** Returns the most that reading a segment of up to this length claims. */
  public static List<Claim> claims(int length) {
    List<Claim> claims = new ArrayList<>(PlanesSegment.claims(TableDecoder.bufferBytes(length)));
    claims.addAll(MatchesSegment.claims(TableDecoder.bufferBytes(length)));
    claims.add(new Claim("columns", TableDecoder.mostBytes(length)));
    return claims;
  }

  public static final class Writer {
    private final TableEncoder encoder;

    public Writer(Care care, SequenceWriter sequences) {
      this.encoder = new TableEncoder(care, strategy -> new Nested(strategy, sequences));
    }

    /** Writes the rows of a table, unless they would break a limit. */
    public boolean tryWrite(Table table, BitWriter out) {
      int mark = out.position();
      SegmentKind.COLUMNS.writeId(out);
      out.writeVarint(table.taken());
      boolean fits = encoder.tryWrite(table, out);
      out.seek(fits ? out.position() : mark);
      return fits;
    }
  }

  /** Writes each window as simple segments or as matches, whichever is shorter. */
  private static final class Nested implements NestedWriter {
    /** A matches segment takes about so many bytes before it holds anything. */
    private static final int MIN_MATCHES_BYTES = 24;

    private final SequenceWriter sequences;
    private final MatchesSegment.Writer matches;

    Nested(Strategy strategy, SequenceWriter sequences) {
      this.sequences = sequences;
      this.matches = new MatchesSegment.Writer(strategy, sequences);
    }

    @Override
    public void start(int end) {
      matches.startBlock(0, end);
    }

    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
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
    private final TableDecoder table;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.table = new TableDecoder(decoder::readUnreported, decoder.budget, decoder.planes());
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int length = SegmentReader.readLength(in, end - start);
      ColumnCosts costs = decoder.isObserved() ? new ColumnCosts() : null;
      table.read(in, out, start, start + length, costs);
      if (costs != null) {
        decoder.report("columns", length, null, costs.reports());
      }
      return length;
    }
  }
}
