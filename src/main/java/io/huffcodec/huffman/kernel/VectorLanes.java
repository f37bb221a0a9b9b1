package io.huffcodec.huffman.kernel;

import static io.huffcodec.huffman.kernel.LaneState.LANES;
import static io.huffcodec.huffman.kernel.LaneState.ROW_BYTES;
import static io.huffcodec.huffman.kernel.VectorSteps.BYTES;
import static io.huffcodec.huffman.kernel.VectorSteps.COMPRESS;
import static io.huffcodec.huffman.kernel.VectorSteps.EXPAND;
import static io.huffcodec.huffman.kernel.VectorSteps.PICK;
import static io.huffcodec.huffman.kernel.VectorSteps.SHORTS;
import static io.huffcodec.huffman.kernel.VectorSteps.STEP;
import static io.huffcodec.huffman.kernel.VectorSteps.indexes;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * Packs and reads rows of lanes, 64 bytes at a time, as two vectors of 32 lanes. A shift takes only
 * the low four bits of its distance, so a shift by -n is one by 16 - n.
 */
final class VectorLanes {
  private static final int HALF = STEP / 2;

  // The entries of the last 32 bytes and of the first 32, each from its last byte to its first.
  private static final byte[] ZIP_LAST = indexes(i -> STEP - 1 - i / 2 + STEP * (i % 2));
  private static final byte[] ZIP_FIRST = indexes(i -> HALF - 1 - i / 2 + STEP * (i % 2));
  private static final byte[] REVERSE = indexes(i -> i % 2 == 0 ? HALF - 1 - i / 2 : 0);
  private static final byte[] LOW_BYTES = indexes(i -> 2 * i);

  private VectorLanes() {}

  /**
   * Words are written from the last to the first, so the lanes are held in that order meanwhile.
   */
  static void pack(LaneCode code, LaneState state, byte[] data, int start, int end, byte[] out)
      throws Throwable {
    reverse(state);
    state.position = packReversed(code.entries, state, data, start, end, out);
    reverse(state);
  }

  private static void reverse(LaneState state) {
    for (int lane = 0, other = LANES - 1; lane < other; lane++, other--) {
      int bits = state.bits(lane);
      int count = state.counts[lane];
      state.set(lane, state.bits(other), state.counts[other]);
      state.set(other, bits, count);
    }
  }

  private static int packReversed(
      byte[] entries, LaneState state, byte[] data, int start, int end, byte[] out)
      throws Throwable {
    ByteVector low0 = ByteVector.fromArray(BYTES, entries, 0);
    ByteVector low1 = ByteVector.fromArray(BYTES, entries, STEP);
    ByteVector low2 = ByteVector.fromArray(BYTES, entries, 2 * STEP);
    ByteVector low3 = ByteVector.fromArray(BYTES, entries, 3 * STEP);
    ByteVector high0 = ByteVector.fromArray(BYTES, entries, 4 * STEP);
    ByteVector high1 = ByteVector.fromArray(BYTES, entries, 5 * STEP);
    ByteVector high2 = ByteVector.fromArray(BYTES, entries, 6 * STEP);
    ByteVector high3 = ByteVector.fromArray(BYTES, entries, 7 * STEP);
    ByteVector zipLast = ByteVector.fromArray(BYTES, ZIP_LAST, 0);
    ByteVector zipFirst = ByteVector.fromArray(BYTES, ZIP_FIRST, 0);
    ShortVector reverse = ByteVector.fromArray(BYTES, REVERSE, 0).reinterpretAsShorts();
    short[] fronts = state.fronts;
    short[] reserves = state.reserves;
    short[] counts = state.counts;
    int position = state.position;
    for (int at = end - STEP, lane = 0; at >= start; at -= STEP, lane ^= STEP) {
      ByteVector symbols = ByteVector.fromArray(BYTES, data, at);
      VectorMask<Byte> isHigh = symbols.compare(LT, (byte) 0);
      ByteVector low =
          ((ByteVector) PICK.invokeExact(symbols, low0, low1))
              .blend((ByteVector) PICK.invokeExact(symbols, low2, low3), isHigh);
      ByteVector high =
          ((ByteVector) PICK.invokeExact(symbols, high0, high1))
              .blend((ByteVector) PICK.invokeExact(symbols, high2, high3), isHigh);

      ShortVector entry = ((ByteVector) PICK.invokeExact(zipLast, low, high)).reinterpretAsShorts();
      ShortVector length = entry.and((short) LaneCode.LENGTH_MASK);
      ShortVector front = ShortVector.fromArray(SHORTS, fronts, lane);
      ShortVector reserve = ShortVector.fromArray(SHORTS, reserves, lane);
      ShortVector count = ShortVector.fromArray(SHORTS, counts, lane);
      ShortVector sum = count.add(length);
      VectorMask<Short> isFull = sum.compare(GT, (short) 15);
      ShortVector word = front.lanewise(LSHL, count).or(reserve.lanewise(LSHR, count.neg()));
      reverse
          .selectFrom((ShortVector) COMPRESS.invokeExact(word, isFull))
          .reinterpretAsBytes()
          .intoArray(out, position - STEP);
      position -= 2 * isFull.trueCount();
      reserve
          .lanewise(LSHR, length)
          .or(front.lanewise(LSHL, length.neg()))
          .intoArray(reserves, lane);
      front.lanewise(LSHR, length).or(entry.sub(length)).intoArray(fronts, lane);
      sum.and((short) 15).intoArray(counts, lane);

      entry = ((ByteVector) PICK.invokeExact(zipFirst, low, high)).reinterpretAsShorts();
      length = entry.and((short) LaneCode.LENGTH_MASK);
      front = ShortVector.fromArray(SHORTS, fronts, lane + HALF);
      reserve = ShortVector.fromArray(SHORTS, reserves, lane + HALF);
      count = ShortVector.fromArray(SHORTS, counts, lane + HALF);
      sum = count.add(length);
      isFull = sum.compare(GT, (short) 15);
      word = front.lanewise(LSHL, count).or(reserve.lanewise(LSHR, count.neg()));
      reverse
          .selectFrom((ShortVector) COMPRESS.invokeExact(word, isFull))
          .reinterpretAsBytes()
          .intoArray(out, position - STEP);
      position -= 2 * isFull.trueCount();
      reserve
          .lanewise(LSHR, length)
          .or(front.lanewise(LSHL, length.neg()))
          .intoArray(reserves, lane + HALF);
      front.lanewise(LSHR, length).or(entry.sub(length)).intoArray(fronts, lane + HALF);
      sum.and((short) 15).intoArray(counts, lane + HALF);
    }
    return position;
  }

  /**
   * A codeword's length is found by comparing a lane's front with the limits of the levels: first
   * those of levels 3 and 7, and then three of the four levels that this leaves.
   */
  static int unpack(
      LaneCode code, LaneState state, byte[] in, int limit, byte[] out, int start, int end)
      throws Throwable {
    ByteVector symbols0 = ByteVector.fromArray(BYTES, code.symbols, 0);
    ByteVector symbols1 = ByteVector.fromArray(BYTES, code.symbols, STEP);
    ByteVector symbols2 = ByteVector.fromArray(BYTES, code.symbols, 2 * STEP);
    ByteVector symbols3 = ByteVector.fromArray(BYTES, code.symbols, 3 * STEP);
    ByteVector lowBytes = ByteVector.fromArray(BYTES, LOW_BYTES, 0);
    ShortVector limits0 = ShortVector.fromArray(SHORTS, code.limits, 0);
    ShortVector limits1 = ShortVector.fromArray(SHORTS, code.limits, 1);
    ShortVector limits2 = ShortVector.fromArray(SHORTS, code.limits, 2);
    ShortVector limit3 = ShortVector.broadcast(SHORTS, code.limits[3]);
    ShortVector limit7 = ShortVector.broadcast(SHORTS, code.limits[7]);
    ShortVector bases = ShortVector.fromArray(SHORTS, code.bases, 0);
    ShortVector zero = ShortVector.zero(SHORTS);
    ShortVector one = ShortVector.broadcast(SHORTS, (short) 1);
    ShortVector four = ShortVector.broadcast(SHORTS, (short) 4);
    ShortVector eight = ShortVector.broadcast(SHORTS, (short) 8);
    short[] fronts = state.fronts;
    short[] reserves = state.reserves;
    short[] counts = state.counts;
    int position = state.position;
    int rowsEnd = end - (end - start) % LANES;
    int at = start;
    for (int lane = 0;
        at < rowsEnd && position <= limit - ROW_BYTES + 2 * lane;
        at += STEP, lane ^= STEP) {
      ShortVector front = ShortVector.fromArray(SHORTS, fronts, lane);
      ShortVector reserve = ShortVector.fromArray(SHORTS, reserves, lane);
      ShortVector top = front.lanewise(LSHR, 16 - LaneCode.MAX_LENGTH);
      ShortVector group =
          zero.blend(four, top.compare(GT, limit3)).blend(eight, top.compare(GT, limit7));
      ShortVector length =
          group
              .add(one, top.compare(GT, group.selectFrom(limits0)))
              .add(one, top.compare(GT, group.selectFrom(limits1)))
              .add(one, top.compare(GT, group.selectFrom(limits2)));
      ShortVector rest = length.neg();
      ShortVector firstRanks = front.lanewise(LSHR, rest).add(length.selectFrom(bases));
      ShortVector count = ShortVector.fromArray(SHORTS, counts, lane).sub(length);
      VectorMask<Short> isShort = count.compare(LT, zero);
      ShortVector word =
          (ShortVector)
              EXPAND.invokeExact(
                  ByteVector.fromArray(BYTES, in, position).reinterpretAsShorts(), isShort);
      position += 2 * isShort.trueCount();
      front
          .lanewise(LSHL, length)
          .or(reserve.lanewise(LSHR, rest))
          .or(word.lanewise(LSHR, count))
          .intoArray(fronts, lane);
      reserve.lanewise(LSHL, length).or(word.lanewise(LSHL, count.neg())).intoArray(reserves, lane);
      count.and((short) 15).intoArray(counts, lane);

      front = ShortVector.fromArray(SHORTS, fronts, lane + HALF);
      reserve = ShortVector.fromArray(SHORTS, reserves, lane + HALF);
      top = front.lanewise(LSHR, 16 - LaneCode.MAX_LENGTH);
      group = zero.blend(four, top.compare(GT, limit3)).blend(eight, top.compare(GT, limit7));
      length =
          group
              .add(one, top.compare(GT, group.selectFrom(limits0)))
              .add(one, top.compare(GT, group.selectFrom(limits1)))
              .add(one, top.compare(GT, group.selectFrom(limits2)));
      rest = length.neg();
      ShortVector lastRanks = front.lanewise(LSHR, rest).add(length.selectFrom(bases));
      count = ShortVector.fromArray(SHORTS, counts, lane + HALF).sub(length);
      isShort = count.compare(LT, zero);
      word =
          (ShortVector)
              EXPAND.invokeExact(
                  ByteVector.fromArray(BYTES, in, position).reinterpretAsShorts(), isShort);
      position += 2 * isShort.trueCount();
      front
          .lanewise(LSHL, length)
          .or(reserve.lanewise(LSHR, rest))
          .or(word.lanewise(LSHR, count))
          .intoArray(fronts, lane + HALF);
      reserve
          .lanewise(LSHL, length)
          .or(word.lanewise(LSHL, count.neg()))
          .intoArray(reserves, lane + HALF);
      count.and((short) 15).intoArray(counts, lane + HALF);

      ByteVector ranks =
          (ByteVector)
              PICK.invokeExact(
                  lowBytes, firstRanks.reinterpretAsBytes(), lastRanks.reinterpretAsBytes());
      VectorMask<Byte> isHigh = ranks.compare(LT, (byte) 0);
      ((ByteVector) PICK.invokeExact(ranks, symbols0, symbols1))
          .blend((ByteVector) PICK.invokeExact(ranks, symbols2, symbols3), isHigh)
          .intoArray(out, at);
    }
    state.position = position;
    return at;
  }
}
