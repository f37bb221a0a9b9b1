package io.huffcodec.support.memory;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.MemoryBudget.Account;

/** An array that grows on demand, within a budget. Growing does not keep its content. */
public final class ClaimedBuffer {
  private final Account account;
  private byte[] array = Empty.BYTES;

  public ClaimedBuffer(MemoryBudget budget) {
    this.account = budget.newAccount();
  }

  /** Returns what is claimed to hold so many bytes, and {@link Bytes#SLACK} more. */
  public static int capacityFor(int length) {
    return Bytes.capacityFor(length) + Bytes.SLACK;
  }

  public byte[] array() {
    return array;
  }

  /** Claims room for so many bytes, and allocates nothing. */
  public void claim(int length, long offset) throws HuffLimitException {
    account.claim(capacityFor(length), offset);
  }

  /** Returns the array, with room for so many bytes and {@link Bytes#SLACK} more. */
  public byte[] ensure(int length, long offset) throws HuffLimitException {
    if (array.length < length + Bytes.SLACK) {
      claim(length, offset);
      // Dropped first, since the claim is for one array and not for two.
      array = Empty.BYTES;
      array = new byte[capacityFor(length)];
    }
    return array;
  }
}
