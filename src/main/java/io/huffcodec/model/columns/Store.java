package io.huffcodec.model.columns;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;

/** Holds the values of the segment that is being read, within the spec's limits. It is reused. */
final class Store {
  /** The text, and after it the values that were made from pictures and positions. */
  byte[] bytes = Empty.BYTES;

  /** For each value a slice of the bytes, or an id. */
  int[] values = Empty.INTS;

  /** The text from here to its end has not been taken. */
  int textAt;

  int textEnd;

  private final ClaimedBuffer buffer;
  private final Account account;
  private int bytesUsed;
  private int bytesAllowed;
  private int valuesUsed;
  private int valuesAllowed;

  Store(MemoryBudget budget, ClaimedBuffer buffer) {
    this.buffer = buffer;
    this.account = budget.newAccount();
  }

  static int bufferBytes(int length) {
    return Limits.mostBytes(length) + Moves.SLACK;
  }

  static long valueBytes(int length) {
    return (long) Integer.BYTES * capacity(length);
  }

  private static int capacity(int length) {
    return Limits.mostValues(ClaimedBuffer.capacityFor(length));
  }

  void start(int length, int textLength, BitReader in)
      throws HuffLimitException, HuffCorruptException {
    bytesUsed = 0;
    bytesAllowed = Limits.mostBytes(length);
    valuesUsed = 0;
    valuesAllowed = Limits.mostValues(length);
    textAt = takeBytes(textLength, in);
    textEnd = textLength;
    bytes = Empty.BYTES;
    bytes = buffer.ensure(bufferBytes(length), in.offset());
    if (values.length < valuesAllowed) {
      account.claim(valueBytes(length), in.offset());
      values = Empty.INTS;
      values = new int[capacity(length)];
    }
  }

  /** Returns where so many more bytes go. */
  int takeBytes(int count, BitReader in) throws HuffCorruptException {
    if (count > bytesAllowed - bytesUsed) {
      throw in.corrupt("columns hold more than " + bytesAllowed + " bytes");
    }
    bytesUsed += count;
    return bytesUsed - count;
  }

  /** Returns where so many more values go. */
  int takeValues(int count, BitReader in) throws HuffCorruptException {
    if (count > valuesAllowed - valuesUsed) {
      throw in.corrupt("columns hold more than " + valuesAllowed + " values");
    }
    valuesUsed += count;
    return valuesUsed - count;
  }
}
