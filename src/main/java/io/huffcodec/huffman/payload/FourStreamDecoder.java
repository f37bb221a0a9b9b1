package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/**
 * Reads four streams in lock step, up to three bytes for each look-up.
 *
 * <p>A stream's state is a byte position and a cursor. The cursor's low six bits count the bits
 * used from that byte on (at most 7 + 5 * 11), and the rest is the output index. A look-up entry's
 * low byte has the same form, so one addition advances both, and the loop fits the registers.
 */
final class FourStreamDecoder implements PayloadDecoder {
  private static final int INDEX_SHIFT = FourStreamLookup.COUNT_SHIFT;
  private static final int WHOLE_BYTES_USED = 0b111000;
  private static final int LOOKUPS_PER_ROUND = 5;
  private static final int MAX_INPUT_PER_ROUND = 7;
  private static final int MAX_OUTPUT_PER_ROUND = LOOKUPS_PER_ROUND * FourStreamLookup.MAX_SYMBOLS;
  private static final int CURSORS = FourStreams.STREAMS;

  // The four positions, then the four cursors.
  private final int[] state = new int[2 * FourStreams.STREAMS];

  // The same for the kernel, where a stream may stand in for others.
  private final int[] running = new int[2 * FourStreams.STREAMS];

  private final int[] inputEnds = new int[FourStreams.STREAMS];
  private final int[] outputEnds = new int[FourStreams.STREAMS];

  private FourStreamLookup lookup = FourStreamLookup.NONE;

  @Override
  public int bytesToLoad(CodeTree tree, int count) {
    return FourStreamLookup.BYTES;
  }

  @Override
  public void load(CodeTree tree, int count) {
    if (lookup.equals(FourStreamLookup.NONE)) {
      lookup = new FourStreamLookup();
    }
    lookup.load(tree, count);
  }

  @Override
  public PayloadDecoder share() {
    FourStreamDecoder other = new FourStreamDecoder();
    other.lookup = lookup;
    return other;
  }

  @Override
  public void decode(BitReader in, byte[] out, int offset, int count) throws HuffCorruptException {
    findStreams(in, offset, count);
    for (boolean hasRoom = true; hasRoom; ) {
      hasRoom = advance(in, out);
    }
    for (int stream = 0; stream < FourStreams.STREAMS; stream++) {
      finishStream(in, out, stream);
    }
  }

  /**
   * Runs the kernel as far as is safe, or returns false if no stream has room for a round. Four
   * streams take no longer than one, so a stream with room also runs in the place of each that has
   * none.
   */
  private boolean advance(BitReader in, byte[] out) {
    // 0 rounds wrap to MAX_VALUE here, so the minimum is over the streams that have room.
    int roundsLessOne = Integer.MAX_VALUE;
    int withRoom = 0;
    for (int stream = 0; stream < FourStreams.STREAMS; stream++) {
      int safe = Math.max(safeRounds(stream, in.limit()), 0);
      withRoom |= Integer.signum(safe) << stream;
      roundsLessOne = Math.min(roundsLessOne, (safe - 1) & Integer.MAX_VALUE);
    }
    if (withRoom == 0) {
      return false;
    }
    for (int place = 0; place < FourStreams.STREAMS; place++) {
      int stream = firstFrom(place, withRoom);
      running[place] = state[stream];
      running[CURSORS + place] = state[CURSORS + stream];
    }
    decodeFour(lookup.entries, in.array(), out, running, roundsLessOne + 1);
    for (int place = 0; place < FourStreams.STREAMS; place++) {
      int stream = firstFrom(place, withRoom);
      state[stream] = running[place];
      state[CURSORS + stream] = running[CURSORS + place];
    }
    return true;
  }

  /** Returns the first of a set of streams from a place on, going round. */
  private static int firstFrom(int place, int streams) {
    int twice = streams | (streams << FourStreams.STREAMS);
    return (place + Integer.numberOfTrailingZeros(twice >>> place)) & (FourStreams.STREAMS - 1);
  }

  private void findStreams(BitReader in, int offset, int count) throws HuffCorruptException {
    int position = in.position() + FourStreams.SIZE_FIELDS_BYTES;
    for (int stream = 0; stream < FourStreams.STREAMS; stream++) {
      state[stream] = position;
      state[CURSORS + stream] = (offset + FourStreams.streamStart(stream, count)) << INDEX_SHIFT;
      outputEnds[stream] = offset + FourStreams.streamStart(stream + 1, count);
      if (stream < FourStreams.STREAMS - 1) {
        position += Integer.reverseBytes(in.readBits(8 * FourStreams.SIZE_FIELD_BYTES)) >>> 8;
      }
      inputEnds[stream] = position;
    }
    if (position > in.limit()) {
      throw in.corrupt("stream sizes pass the end of the block");
    }
    inputEnds[FourStreams.STREAMS - 1] = in.limit();
  }

  /** Each store is four bytes wide, one more than it may advance. */
  private int safeRounds(int stream, int inputLimit) {
    int outputLeft = outputEnds[stream] - (state[CURSORS + stream] >>> INDEX_SHIFT) - 1;
    int inputLeft = inputLimit - state[stream];
    return Math.min(outputLeft / MAX_OUTPUT_PER_ROUND, inputLeft / MAX_INPUT_PER_ROUND);
  }

  /**
   * Written out in full, which also makes it too long to inline. In a caller it would lose the
   * registers that it needs, and a third of its speed. Even harmless rewording can move a value out
   * of a register, so benchmark any change.
   */
  private static void decodeFour(int[] lookup, byte[] in, byte[] out, int[] state, int rounds) {
    int mask = lookup.length - 1;
    // Proves to the compiler that the array is not empty, so masked indexes need no check.
    int unused = lookup[mask];
    int c0 = state[CURSORS];
    int p0 = state[0];
    int c1 = state[CURSORS + 1];
    int p1 = state[1];
    int c2 = state[CURSORS + 2];
    int p2 = state[2];
    int c3 = state[CURSORS + 3];
    int p3 = state[3];
    for (int round = rounds; round > 0; round--) {
      long w0 = Bytes.getLong(in, p0) >>> c0;
      long w1 = Bytes.getLong(in, p1) >>> c1;
      long w2 = Bytes.getLong(in, p2) >>> c2;
      long w3 = Bytes.getLong(in, p3) >>> c3;

      int entry = lookup[(int) w0 & mask];
      w0 >>>= entry;
      c0 = emit(entry, out, c0);
      entry = lookup[(int) w1 & mask];
      w1 >>>= entry;
      c1 = emit(entry, out, c1);
      entry = lookup[(int) w2 & mask];
      w2 >>>= entry;
      c2 = emit(entry, out, c2);
      entry = lookup[(int) w3 & mask];
      w3 >>>= entry;
      c3 = emit(entry, out, c3);

      entry = lookup[(int) w0 & mask];
      w0 >>>= entry;
      c0 = emit(entry, out, c0);
      entry = lookup[(int) w1 & mask];
      w1 >>>= entry;
      c1 = emit(entry, out, c1);
      entry = lookup[(int) w2 & mask];
      w2 >>>= entry;
      c2 = emit(entry, out, c2);
      entry = lookup[(int) w3 & mask];
      w3 >>>= entry;
      c3 = emit(entry, out, c3);

      entry = lookup[(int) w0 & mask];
      w0 >>>= entry;
      c0 = emit(entry, out, c0);
      entry = lookup[(int) w1 & mask];
      w1 >>>= entry;
      c1 = emit(entry, out, c1);
      entry = lookup[(int) w2 & mask];
      w2 >>>= entry;
      c2 = emit(entry, out, c2);
      entry = lookup[(int) w3 & mask];
      w3 >>>= entry;
      c3 = emit(entry, out, c3);

      entry = lookup[(int) w0 & mask];
      w0 >>>= entry;
      c0 = emit(entry, out, c0);
      entry = lookup[(int) w1 & mask];
      w1 >>>= entry;
      c1 = emit(entry, out, c1);
      entry = lookup[(int) w2 & mask];
      w2 >>>= entry;
      c2 = emit(entry, out, c2);
      entry = lookup[(int) w3 & mask];
      w3 >>>= entry;
      c3 = emit(entry, out, c3);

      entry = lookup[(int) w0 & mask];
      c0 = emit(entry, out, c0);
      entry = lookup[(int) w1 & mask];
      c1 = emit(entry, out, c1);
      entry = lookup[(int) w2 & mask];
      c2 = emit(entry, out, c2);
      entry = lookup[(int) w3 & mask];
      c3 = emit(entry, out, c3);

      p0 += (c0 >>> 3) & 7;
      c0 &= ~WHOLE_BYTES_USED;
      p1 += (c1 >>> 3) & 7;
      c1 &= ~WHOLE_BYTES_USED;
      p2 += (c2 >>> 3) & 7;
      c2 &= ~WHOLE_BYTES_USED;
      p3 += (c3 >>> 3) & 7;
      c3 &= ~WHOLE_BYTES_USED;
    }
    state[CURSORS] = c0;
    state[0] = p0;
    state[CURSORS + 1] = c1;
    state[1] = p1;
    state[CURSORS + 2] = c2;
    state[2] = p2;
    state[CURSORS + 3] = c3;
    state[3] = p3;
  }

  private static int emit(int entry, byte[] out, int cursor) {
    int next = cursor + (entry & 0xFF);
    Bytes.putInt(out, cursor >>> INDEX_SHIFT, entry >>> FourStreamLookup.SYMBOL_SHIFT);
    return next;
  }

  /** Reads the last few symbols one by one, checks the stream's end and moves {@code in} there. */
  private void finishStream(BitReader in, byte[] out, int stream) throws HuffCorruptException {
    byte[] source = in.array();
    int bit = 8 * state[stream] + (state[CURSORS + stream] & 7);
    int bitLimit = 8 * inputEnds[stream];
    for (int i = state[CURSORS + stream] >>> INDEX_SHIFT;
        i < outputEnds[stream] && bit <= bitLimit;
        i++) {
      int peeked = Bytes.getInt(source, bit >>> 3) >>> (bit & 7);
      int entry = lookup.entries[peeked & (lookup.entries.length - 1)];
      out[i] = (byte) (entry >>> FourStreamLookup.SYMBOL_SHIFT);
      bit += lookup.lengths[out[i] & 0xFF];
    }
    int end = Bits.toWholeBytes(bit);
    if (bit > bitLimit || (stream < FourStreams.STREAMS - 1 && end != inputEnds[stream])) {
      throw in.corrupt("stream does not end where its size says");
    }
    in.skipBits(8 * (end - in.position()));
    if ((bit & 7) != 0 && (source[end - 1] & 0xFF) >>> (bit & 7) != 0) {
      throw in.corrupt("padding is not zero");
    }
  }
}
