package io.huffcodec.payload;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bits;
import io.huffcodec.bits.Bytes;
import io.huffcodec.code.CodeTree;

/** Writes bytes as four streams. Once loaded, it may be shared between threads. */
public final class FourStreamEncoder {
  private static final long LENGTH_BITS = 0xF;

  // By symbol: the codeword at the top, its first bit lowest, and its length in the low four bits.
  // One value serves as shift distance, bits to merge and length to add.
  private final long[] entries = new long[Histogram.SYMBOLS];

  public void load(CodeTree tree) {
    long start = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int depth = tree.depth(leaf);
      entries[tree.label(leaf)] = ((long) Layout.lowEndCodeword(start) << -depth) | depth;
      start += CodeTree.span(depth);
    }
  }

  /** Writes the size fields and the streams, for which {@code out} must have room reserved. */
  public void encode(byte[] data, int start, int end, BitWriter out) {
    byte[] target = out.array();
    int sizeField = out.position();
    int position = sizeField + Layout.SIZE_FIELDS_BYTES;
    for (int stream = 0; stream < Layout.STREAMS; stream++) {
      int from = start + Layout.streamStart(stream, end - start);
      int to = start + Layout.streamStart(stream + 1, end - start);
      int size = encodeStream(entries, data, from, to, target, position) - position;
      position += size;
      for (int i = 0; stream < Layout.STREAMS - 1 && i < Layout.SIZE_FIELD_BYTES; i++) {
        target[sizeField++] = (byte) (size >>> (8 * i));
      }
    }
    out.seek(position);
  }

  /** Returns the position after the stream. */
  private static int encodeStream(
      long[] entries, byte[] data, int from, int to, byte[] target, int start) {
    // The top pendingBits bits are unwritten: at most 7 between rounds, and 62 within one.
    long pending = 0;
    int pendingBits = 0;
    int position = start;
    int i = from;
    for (; i < to - 4; i += 5) {
      long e0 = entries[data[i] & 0xFF];
      long e1 = entries[data[i + 1] & 0xFF];
      long e2 = entries[data[i + 2] & 0xFF];
      long e3 = entries[data[i + 3] & 0xFF];
      long e4 = entries[data[i + 4] & 0xFF];
      long bits = (((((((e0 >>> e1) | e1) >>> e2) | e2) >>> e3) | e3) >>> e4) | e4;
      int length = (int) (e0 + e1 + e2 + e3 + e4);
      pending = (pending >>> length) | (bits & ~LENGTH_BITS);
      pendingBits += length;
      Bytes.putLong(target, position, pending >>> -pendingBits);
      position += pendingBits >>> 3;
      pendingBits &= 7;
    }
    for (; i < to; i++) {
      long entry = entries[data[i] & 0xFF];
      pending = (pending >>> entry) | (entry & ~LENGTH_BITS);
      pendingBits += (int) entry;
    }
    Bytes.putLong(target, position, pending >>> -pendingBits);
    return position + Bits.toWholeBytes(pendingBits);
  }
}
