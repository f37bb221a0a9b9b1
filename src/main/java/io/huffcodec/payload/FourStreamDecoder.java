package io.huffcodec.payload;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;
import io.huffcodec.format.HuffCorruptException;

/**
 * Reads four streams in lock step, up to three bytes for each look-up.
 *
 * <p>A stream's state is a byte position and a cursor. The cursor's low six bits count the bits
 * used from that byte on (at most 7 + 5 * 11), and the rest is the output index. A table entry's
 * low byte has the same form, so one addition advances both, and the loop fits the registers.
 */
public final class FourStreamDecoder {
  /** Output must end at or before this index to fit a cursor. */
  public static final int MAX_TARGET_END = (1 << (Integer.SIZE - FourStreamTable.COUNT_SHIFT)) - 1;

  private static final int INDEX_SHIFT = FourStreamTable.COUNT_SHIFT;
  private static final int WHOLE_BYTES_USED = 0b111000;
  private static final int LOOKUPS_PER_ROUND = 5;
  private static final int MAX_INPUT_PER_ROUND = 7;
  private static final int MAX_OUTPUT_PER_ROUND = LOOKUPS_PER_ROUND * FourStreamTable.MAX_SYMBOLS;

  private final int[] positions = new int[Layout.STREAMS];
  private final int[] cursors = new int[Layout.STREAMS];
  private final int[] inputEnds = new int[Layout.STREAMS];
  private final int[] outputEnds = new int[Layout.STREAMS];

  /** Reads the size fields and the streams. Writes nothing outside the range asked for. */
  public void decode(FourStreamTable table, BitReader in, byte[] out, int offset, int count)
      throws HuffCorruptException {
    findStreams(in, offset, count);
    for (int rounds; (rounds = safeRoundsForAll(in.limit())) > 0; ) {
      decodeFour(table.entries, in.array(), out, positions, cursors, rounds);
    }
    for (int stream = 0; stream < Layout.STREAMS; stream++) {
      for (int rounds; (rounds = safeRounds(stream, in.limit())) > 0; ) {
        decodeOne(table.entries, in.array(), out, stream, rounds);
      }
      finishStream(table, in, out, stream);
    }
  }

  private void findStreams(BitReader in, int offset, int count) throws HuffCorruptException {
    int position = in.position() + Layout.SIZE_FIELDS_BYTES;
    for (int stream = 0; stream < Layout.STREAMS; stream++) {
      positions[stream] = position;
      cursors[stream] = (offset + Layout.streamStart(stream, count)) << INDEX_SHIFT;
      outputEnds[stream] = offset + Layout.streamStart(stream + 1, count);
      if (stream < Layout.STREAMS - 1) {
        position += Integer.reverseBytes(in.readBits(8 * Layout.SIZE_FIELD_BYTES)) >>> 8;
      }
      inputEnds[stream] = position;
    }
    if (position > in.limit()) {
      throw in.corrupt("stream sizes pass the end of the block");
    }
    inputEnds[Layout.STREAMS - 1] = in.limit();
  }

  private int safeRoundsForAll(int inputLimit) {
    int rounds = Integer.MAX_VALUE;
    for (int stream = 0; stream < Layout.STREAMS; stream++) {
      rounds = Math.min(rounds, safeRounds(stream, inputLimit));
    }
    return rounds;
  }

  /** Each store is four bytes wide, one more than it may advance. */
  private int safeRounds(int stream, int inputLimit) {
    int outputLeft = outputEnds[stream] - (cursors[stream] >>> INDEX_SHIFT) - 1;
    int inputLeft = inputLimit - positions[stream];
    return Math.min(outputLeft / MAX_OUTPUT_PER_ROUND, inputLeft / MAX_INPUT_PER_ROUND);
  }

  private static void decodeFour(
      int[] table, byte[] in, byte[] out, int[] positions, int[] cursors, int rounds) {
    int mask = table.length - 1;
    // Proves to the compiler that the table is not empty, so masked indexes need no check.
    int unused = table[mask];
    int c0 = cursors[0];
    int c1 = cursors[1];
    int c2 = cursors[2];
    int c3 = cursors[3];
    for (int round = rounds; round > 0; round--) {
      long w0 = Bytes.getLong(in, positions[0]) >>> c0;
      long w1 = Bytes.getLong(in, positions[1]) >>> c1;
      long w2 = Bytes.getLong(in, positions[2]) >>> c2;
      long w3 = Bytes.getLong(in, positions[3]) >>> c3;
      for (int lookup = 0; lookup < LOOKUPS_PER_ROUND; lookup++) {
        int e0 = table[(int) w0 & mask];
        w0 >>>= e0;
        c0 = emit(e0, out, c0);
        int e1 = table[(int) w1 & mask];
        w1 >>>= e1;
        c1 = emit(e1, out, c1);
        int e2 = table[(int) w2 & mask];
        w2 >>>= e2;
        c2 = emit(e2, out, c2);
        int e3 = table[(int) w3 & mask];
        w3 >>>= e3;
        c3 = emit(e3, out, c3);
      }
      c0 = advance(positions, 0, c0);
      c1 = advance(positions, 1, c1);
      c2 = advance(positions, 2, c2);
      c3 = advance(positions, 3, c3);
    }
    cursors[0] = c0;
    cursors[1] = c1;
    cursors[2] = c2;
    cursors[3] = c3;
  }

  /** Goes on with a stream that is left behind when another ends. */
  private void decodeOne(int[] table, byte[] in, byte[] out, int stream, int rounds) {
    int cursor = cursors[stream];
    for (int round = rounds; round > 0; round--) {
      long window = Bytes.getLong(in, positions[stream]) >>> cursor;
      for (int lookup = 0; lookup < LOOKUPS_PER_ROUND; lookup++) {
        int entry = table[(int) window & (table.length - 1)];
        window >>>= entry;
        cursor = emit(entry, out, cursor);
      }
      cursor = advance(positions, stream, cursor);
    }
    cursors[stream] = cursor;
  }

  private static int emit(int entry, byte[] out, int cursor) {
    int next = cursor + (entry & 0xFF);
    Bytes.putInt(out, cursor >>> INDEX_SHIFT, entry >>> FourStreamTable.SYMBOL_SHIFT);
    return next;
  }

  private static int advance(int[] positions, int stream, int cursor) {
    positions[stream] += (cursor >>> 3) & 7;
    return cursor & ~WHOLE_BYTES_USED;
  }

  /** Reads the last few symbols one by one, checks the stream's end and moves {@code in} there. */
  private void finishStream(FourStreamTable table, BitReader in, byte[] out, int stream)
      throws HuffCorruptException {
    byte[] source = in.array();
    int bit = 8 * positions[stream] + (cursors[stream] & 7);
    int bitLimit = 8 * inputEnds[stream];
    for (int i = cursors[stream] >>> INDEX_SHIFT; i < outputEnds[stream] && bit <= bitLimit; i++) {
      int window = Bytes.getInt(source, bit >>> 3) >>> (bit & 7);
      int entry = table.entries[window & (table.entries.length - 1)];
      out[i] = (byte) (entry >>> FourStreamTable.SYMBOL_SHIFT);
      bit += table.lengths[out[i] & 0xFF];
    }
    int end = Bits.toWholeBytes(bit);
    if (bit > bitLimit || (stream < Layout.STREAMS - 1 && end != inputEnds[stream])) {
      throw in.corrupt("stream does not end where its size says");
    }
    in.skipBits(8 * (end - in.position()));
    if ((bit & 7) != 0 && (source[end - 1] & 0xFF) >>> (bit & 7) != 0) {
      throw in.corrupt("padding is not zero");
    }
  }
}
