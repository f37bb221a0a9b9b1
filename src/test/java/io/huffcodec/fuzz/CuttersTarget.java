package io.huffcodec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.columns.Care;
import io.huffcodec.model.columns.NestedWriter;
import io.huffcodec.model.columns.Table;
import io.huffcodec.model.columns.TableDecoder;
import io.huffcodec.model.columns.TableEncoder;
import io.huffcodec.model.columns.cutters.Cutter;
import io.huffcodec.model.columns.cutters.TableFinder;
import io.huffcodec.model.matches.Strategy;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Tables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Whatever a cutter makes of any bytes, the reader of columns must give them back. */
final class CuttersTarget {
  private static final int MOST_BYTES = 16 << 10;

  /**
   * One of each syntax and spelling, so that each gets input which it would never be chosen for.
   */
  private static final List<Cutter> CUTTERS =
      Stream.concat(
              Tables.ofEachSyntax(40, 1).stream(),
              Stream.of(
                  Samples.ascii("1\t2\n".repeat(300)),
                  Samples.ascii("1;2;3\r".repeat(300)),
                  Tables.csv(40, 1).getBytes(UTF_16LE),
                  Tables.jsonLines(40, 1).getBytes(UTF_16BE),
                  Tables.log(40, 1).getBytes(UTF_16LE)))
          .map(table -> new TableFinder().find(table, 0, table.length).get(0).cutter())
          .toList();

  private CuttersTarget() {}

  /** The first three bytes choose the cutter, the count of rows and the care. The rest is a row. */
  static void run(byte[] input) throws IOException {
    if (input.length < 4) {
      return;
    }
    byte[] data = rowsLike(Arrays.copyOfRange(input, 3, input.length), 1 + (input[1] & 0x7F));
    int care = input[2] & 0xFF;
    Table table = new Table();
    table.start(data, 0, data.length);
    CUTTERS.get((input[0] & 0xFF) % CUTTERS.size()).cut(table);
    assertEquals(data.length, table.taken());
    BitWriter out = new BitWriter();
    TableEncoder encoder =
        new TableEncoder(
            new Care(Strategy.SPARSE, Strategy.SPARSE, 32 << (care % 4), 1 + care / 4 % 4),
            strategy -> new Uncoded());
    if (encoder.tryWrite(table, out)) {
      assertArrayEquals(data, readUncoded(out, data.length));
    }
    if (care >= 224) {
      // The whole writer is slower, and keeps columns only where they are smaller.
      byte[] file = Huff.compress(data, Tables.archive().effort(2 + care % 8));
      assertArrayEquals(data, Huff.decompress(file));
    }
  }

  /** Repeats a row, in which 0 and 1 are digits of its number, and 9 and z are left to chance. */
  private static byte[] rowsLike(byte[] row, int count) {
    Random random = new Random(count);
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (int i = 0; i < count && rows.size() < MOST_BYTES; i++) {
      for (int at = 0; at < Math.min(row.length, MOST_BYTES); at++) {
        rows.write(
            switch (row[at]) {
              case '0' -> '0' + i % 10;
              case '1' -> '0' + i / 10 % 10;
              case '9' -> '0' + random.nextInt(10);
              case 'z' -> "ab,\" \1".charAt(random.nextInt(1 + count % 6));
              default -> row[at];
            });
      }
    }
    return rows.toByteArray();
  }

  /** Writes parts as they are, which leaves the time to the columns. */
  private static final class Uncoded implements NestedWriter {
    @Override
    public void start(int end) {}

    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
      out.writeBytes(data, start, end - start);
    }
  }

  private static int readUncoded(BitReader in, byte[] out, int start, int end)
      throws HuffException {
    for (int at = start; at < end; at++) {
      out[at] = (byte) in.readByte();
    }
    return end;
  }

  private static byte[] readUncoded(BitWriter written, int length) throws HuffException {
    BitReader in = new BitReader();
    in.reset(
        Arrays.copyOf(written.array(), written.position() + Bytes.SLACK), written.position(), 0);
    MemoryBudget budget = MemoryBudget.unlimited();
    byte[] out = new byte[length];
    new TableDecoder(CuttersTarget::readUncoded, budget, new ClaimedBuffer(budget))
        .read(in, out, 0, length, null);
    assertEquals(written.position(), in.position());
    return out;
  }
}
