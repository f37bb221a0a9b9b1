package io.huffcodec.huffman.payload;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;

/** Writes bytes as four streams. Once loaded, it may be shared between threads. */
final class FourStreamEncoder implements PayloadEncoder {
  private static final long LENGTH_BITS = 0xF;
  private static final int POSITION_SHIFT = 6;
  private static final int WHOLE_BYTES = 0b111000;

  // By symbol: the codeword at the top, its first bit lowest, and its length in the low four bits.
  // One value serves as shift distance, bits to merge and length to add.
  private final long[] entries = new long[Histogram.SYMBOLS];

  @Override
  public void load(CodeTree tree) {
    long start = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      entries[tree.label(leaf)] = ((long) FourStreams.lowEndCodeword(start) << -depth) | depth;
      start += CodeTree.span(depth);
    }
  }

  @Override
  public PayloadEncoder share() {
    return this;
  }

  @Override
  public void encode(byte[] data, int start, int end, BitWriter out) {
    byte[] target = out.array();
    int sizeField = out.position();
    int position = sizeField + FourStreams.SIZE_FIELDS_BYTES;
    for (int stream = 0; stream < FourStreams.STREAMS; stream++) {
      int from = start + FourStreams.streamStart(stream, end - start);
      int to = start + FourStreams.streamStart(stream + 1, end - start);
      int size = encodeStream(data, from, to, target, position) - position;
      position += size;
      for (int i = 0; stream < FourStreams.STREAMS - 1 && i < FourStreams.SIZE_FIELD_BYTES; i++) {
        target[sizeField++] = (byte) (size >>> (8 * i));
      }
    }
    out.seek(position);
  }

  /**
   * Returns the position after the stream.
   *
   * <p>A cursor is a byte position above six bits that count the unwritten bits at the top of
   * {@code pending}: at most 7 between rounds, and 62 within one. Lengths are merged in far below
   * those. Only a round's last length is still there when they reach so low, so only it is masked.
   */
  private int encodeStream(byte[] data, int from, int to, byte[] target, int start) {
    long pending = 0;
    int cursor = start << POSITION_SHIFT;
    int bulk = from + (to - from) % 10;
    for (int i = from; i < bulk; i++) {
      long entry = entries[data[i] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor = store(pending, target, cursor + (int) entry);
    }
    cursor = encodeTens(entries, data, bulk, to, target, pending, cursor);
    return (cursor >>> POSITION_SHIFT) + Bits.toWholeBytes(cursor & 7);
  }

  /**
   * Shaped to keep every value in a register: two rounds make it too long to inline, and a loop on
   * {@code !=} is not split into the nested loops that need more of them.
   */
  private static int encodeTens(
      long[] entries, byte[] data, int from, int to, byte[] target, long held, int start) {
    long pending = held;
    int cursor = start;
    for (int i = from; i != to; i += 10) {
      long entry = entries[data[i] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 1] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 2] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 3] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 4] & 0xFF];
      pending = (pending >>> entry) | (entry & ~LENGTH_BITS);
      cursor += (int) entry;
      cursor = store(pending, target, cursor);

      entry = entries[data[i + 5] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 6] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 7] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 8] & 0xFF];
      pending = (pending >>> entry) | entry;
      cursor += (int) entry;
      entry = entries[data[i + 9] & 0xFF];
      pending = (pending >>> entry) | (entry & ~LENGTH_BITS);
      cursor += (int) entry;
      cursor = store(pending, target, cursor);
    }
    return cursor;
  }

  /** Stores the unwritten bits, and moves the cursor past their whole bytes. */
  private static int store(long pending, byte[] target, int cursor) {
    Bytes.putLong(target, cursor >>> POSITION_SHIFT, pending >>> -cursor);
    return (cursor + ((cursor & WHOLE_BYTES) << 3)) & ~WHOLE_BYTES;
  }
}
