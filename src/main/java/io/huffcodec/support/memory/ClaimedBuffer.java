package io.huffcodec.support.memory;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.Arrays;

/** An array that grows on demand, within a budget. */
public final class ClaimedBuffer {
  private final Account account;
  private byte[] array = Empty.BYTES;

  public ClaimedBuffer(MemoryBudget budget) {
    this.account = budget.newAccount();
  }

  /** Returns what is claimed to hold {@code length} bytes, and {@link Bytes#SLACK} more. */
  public static int capacityFor(int length) {
    return Bytes.capacityFor(length) + Bytes.SLACK;
  }

  /** Returns the array, with room for {@code length} bytes and {@link Bytes#SLACK} more. */
  public byte[] ensure(int length, long offset) throws HuffLimitException {
    claim(length, offset);
    return grow(length, 0);
  }

  /** Claims room for {@code length} bytes, and allocates nothing. */
  public void claim(int length, long offset) throws HuffLimitException {
    account.claim(capacityFor(length), offset);
  }

  /** Returns the array, with room that has been claimed, and its first {@code kept} bytes. */
  public byte[] grow(int length, int kept) {
    if (array.length < length + Bytes.SLACK) {
      byte[] old = kept == 0 ? Empty.BYTES : array;
      // Dropped first, since the claim is for one array and not for two.
      array = Empty.BYTES;
      array = Arrays.copyOf(old, capacityFor(length));
    }
    return array;
  }
}
