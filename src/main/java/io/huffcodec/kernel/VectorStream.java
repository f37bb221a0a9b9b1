package io.huffcodec.kernel;

import static io.huffcodec.kernel.VectorSteps.BYTES;
import static io.huffcodec.kernel.VectorSteps.PICK;
import static io.huffcodec.kernel.VectorSteps.STEP;
import static io.huffcodec.kernel.VectorSteps.indexes;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import io.huffcodec.bits.Bytes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;

/** Packs one of four streams. Vectors join each four codewords, which plain code then appends. */
final class VectorStream {
  /** Four codewords are held above their total length. */
  private static final int LENGTH_BITS = 8;

  private static final byte[] ZIP_FIRST = indexes(i -> i / 2 + STEP * (i % 2));
  private static final byte[] ZIP_LAST = indexes(i -> STEP / 2 + i / 2 + STEP * (i % 2));

  private VectorStream() {}

  static long pack(StreamCode code, byte[] data, int start, int end, byte[] out, int position)
      throws Throwable {
    int bit = 0;
    out[position] = 0;
    for (int at = start, stop = start + Vectors.wholeSteps(end - start);
        at < stop;
        at += StreamCode.BATCH) {
      int count = Math.min(StreamCode.BATCH, stop - at);
      join(code.entries, data, at, count, code.fours);
      bit = append(code.fours, count / 4, out, position, bit);
    }
    return (long) Byte.SIZE * position + bit;
  }

  private static void join(byte[] entries, byte[] data, int start, int count, long[] fours)
      throws Throwable {
    ByteVector low0 = ByteVector.fromArray(BYTES, entries, 0);
    ByteVector low1 = ByteVector.fromArray(BYTES, entries, STEP);
    ByteVector low2 = ByteVector.fromArray(BYTES, entries, 2 * STEP);
    ByteVector low3 = ByteVector.fromArray(BYTES, entries, 3 * STEP);
    ByteVector high0 = ByteVector.fromArray(BYTES, entries, 4 * STEP);
    ByteVector high1 = ByteVector.fromArray(BYTES, entries, 5 * STEP);
    ByteVector high2 = ByteVector.fromArray(BYTES, entries, 6 * STEP);
    ByteVector high3 = ByteVector.fromArray(BYTES, entries, 7 * STEP);
    ByteVector zipFirst = ByteVector.fromArray(BYTES, ZIP_FIRST, 0);
    ByteVector zipLast = ByteVector.fromArray(BYTES, ZIP_LAST, 0);
    for (int i = 0; i < count; i += STEP) {
      ByteVector symbols = ByteVector.fromArray(BYTES, data, start + i);
      VectorMask<Byte> isHigh = symbols.compare(LT, (byte) 0);
      ByteVector low =
          ((ByteVector) PICK.invokeExact(symbols, low0, low1))
              .blend((ByteVector) PICK.invokeExact(symbols, low2, low3), isHigh);
      ByteVector high =
          ((ByteVector) PICK.invokeExact(symbols, high0, high1))
              .blend((ByteVector) PICK.invokeExact(symbols, high2, high3), isHigh);

      IntVector two = ((ByteVector) PICK.invokeExact(zipFirst, low, high)).reinterpretAsInts();
      IntVector firstLength = two.and(LaneCode.LENGTH_MASK);
      LongVector pairs =
          two.and(0xFFFF)
              .lanewise(LSHR, 4)
              .or(two.lanewise(LSHR, 20).lanewise(LSHL, firstLength))
              .reinterpretAsLongs();
      LongVector lengths =
          two.lanewise(LSHR, 16).and(LaneCode.LENGTH_MASK).add(firstLength).reinterpretAsLongs();
      pairs
          .and(0xFFFFFFFFL)
          .or(pairs.lanewise(LSHR, 32).lanewise(LSHL, lengths))
          .lanewise(LSHL, LENGTH_BITS)
          .or(lengths.add(lengths.lanewise(LSHR, 32)).and(0xFF))
          .intoArray(fours, i >>> 2);

      two = ((ByteVector) PICK.invokeExact(zipLast, low, high)).reinterpretAsInts();
      firstLength = two.and(LaneCode.LENGTH_MASK);
      pairs =
          two.and(0xFFFF)
              .lanewise(LSHR, 4)
              .or(two.lanewise(LSHR, 20).lanewise(LSHL, firstLength))
              .reinterpretAsLongs();
      lengths =
          two.lanewise(LSHR, 16).and(LaneCode.LENGTH_MASK).add(firstLength).reinterpretAsLongs();
      pairs
          .and(0xFFFFFFFFL)
          .or(pairs.lanewise(LSHR, 32).lanewise(LSHL, lengths))
          .lanewise(LSHL, LENGTH_BITS)
          .or(lengths.add(lengths.lanewise(LSHR, 32)).and(0xFF))
          .intoArray(fours, (i >>> 2) + 8);
    }
  }

  private static int append(long[] fours, int count, byte[] out, int position, int firstBit) {
    int at = position + (firstBit >>> 3);
    int used = firstBit & 7;
    long pending = out[at] & ((1 << used) - 1);
    for (int i = 0; i < count; i++) {
      long four = fours[i];
      pending |= (four >>> LENGTH_BITS) << used;
      Bytes.putLong(out, at, pending);
      used += (int) four & 0xFF;
      at += used >>> 3;
      pending >>>= used & ~7;
      used &= 7;
    }
    return Byte.SIZE * (at - position) + used;
  }
}
