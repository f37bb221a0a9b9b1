package io.huffcodec.model.columns;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.Arrays;

/** Holds the values of the segment that is being read, within the spec's limits. It is reused. */
final class ValueStore {
  /** The text, and after it the values that were made from pictures and positions. */
  byte[] bytes = Empty.BYTES;

  /** For each value a slice of the bytes, or an id. */
  int[] values = Empty.INTS;

  /** The text from here to its end has not been taken. */
  int textAt;

  int textEnd;

  private final ClaimedBuffer buffer;
  private final Account account;
  private int length;
  private int bytesUsed;
  private int bytesAllowed;
  private int valuesUsed;
  private int valuesAllowed;

  ValueStore(MemoryBudget budget, ClaimedBuffer buffer) {
    this.buffer = buffer;
    this.account = budget.newAccount();
  }

  static int bufferBytes(int length) {
    return ColumnLimits.mostBytes(length) + ValueCopies.SLACK;
  }

  static long valueBytes(int length) {
    return (long) Integer.BYTES * capacity(length);
  }

  private static int capacity(int length) {
    return ColumnLimits.mostValues(ClaimedBuffer.capacityFor(length));
  }

  void start(int length, int textLength, BitReader in)
      throws HuffLimitException, HuffCorruptException {
    bytesUsed = 0;
    bytesAllowed = ColumnLimits.mostBytes(length);
    valuesUsed = 0;
    valuesAllowed = ColumnLimits.mostValues(length);
    this.length = length;
    buffer.claim(bufferBytes(length), in.offset());
    account.claim(valueBytes(length), in.offset());
    bytes = Empty.BYTES;
    textAt = takeBytes(textLength, in);
    textEnd = textLength;
    // A sorted segment in the text borrows this array.
    reserveValues(textLength + Bytes.SLACK);
  }

  /** Most segments need a small part of what they may, so an array grows in steps of four. */
  private static int stepFor(int needed, int most) {
    int step = most;
    while (needed <= step / 4 && step > most / 16) {
      step /= 4;
    }
    return step;
  }

  private void reserveValues(int needed) {
    if (values.length < Math.min(needed, valuesAllowed)) {
      int[] kept = valuesUsed == 0 ? Empty.INTS : values;
      values = Empty.INTS;
      values = Arrays.copyOf(kept, stepFor(needed, capacity(length)));
    }
  }

  /** Returns where {@code count} more bytes go. */
  int takeBytes(int count, BitReader in) throws HuffCorruptException {
    if (count > bytesAllowed - bytesUsed) {
      throw in.corrupt("columns hold more than " + bytesAllowed + " bytes");
    }
    bytesUsed += count;
    if (bytes.length < bytesUsed + ValueCopies.SLACK + Bytes.SLACK) {
      bytes =
          buffer.grow(
              stepFor(bytesUsed + ValueCopies.SLACK, bufferBytes(length)), bytesUsed - count);
    }
    return bytesUsed - count;
  }

  /** Returns where {@code count} more values go. */
  int takeValues(int count, BitReader in) throws HuffCorruptException {
    if (count > valuesAllowed - valuesUsed) {
      throw in.corrupt("columns hold more than " + valuesAllowed + " values");
    }
    valuesUsed += count;
    reserveValues(valuesUsed);
    return valuesUsed - count;
  }
}
