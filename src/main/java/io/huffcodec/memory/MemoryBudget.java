package io.huffcodec.memory;

import io.huffcodec.format.HuffLimitException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.MemoryLimitException;

/** Refuses, before it is allocated, memory that would take one decoder past the user's limit. */
public final class MemoryBudget {
  public static final int NO_LIMIT = -1;

  /** No block needs more, whatever came before it. */
  public static final int MOST_KIB = 32 * 1024;

  /** A stream's small objects, which are not counted one by one. */
  private static final int FIXED_BYTES = 2560;

  /** The most that is claimed for a purpose. Kinds that share memory name the same purpose. */
  public record Claim(String purpose, long bytes) {}

  /** The memory for one purpose. It is kept from block to block, so it counts at its highest. */
  public final class Account {
    private long held;

    /** The offset is where in the input the need arose. */
    public void claim(long bytes, long offset) throws HuffLimitException {
      if (isLimited() && bytes > held) {
        requireRoom(bytes - held, offset);
        total += bytes - held;
        held = bytes;
      }
    }
  }

  private final int limitKib;
  private long total = FIXED_BYTES;

  public MemoryBudget(int limitKib) {
    this.limitKib = limitKib;
  }

  public static MemoryBudget unlimited() {
    return new MemoryBudget(NO_LIMIT);
  }

  /** Returns the limit that some claims need, of which each purpose counts at its highest. */
  public static long kibFor(Collection<Claim> claims) {
    Map<String, Long> highest = new HashMap<>();
    claims.forEach(claim -> highest.merge(claim.purpose, claim.bytes, Math::max));
    return (FIXED_BYTES + highest.values().stream().mapToLong(Long::longValue).sum() + 1023) / 1024;
  }

  public boolean isLimited() {
    return limitKib != NO_LIMIT;
  }

  public boolean hasClaims() {
    return total > FIXED_BYTES;
  }

  /** Tells a refusal for memory from those for other limits. */
  public static boolean isCauseOf(HuffLimitException refusal) {
    return refusal.getCause() instanceof MemoryLimitException;
  }

  /** Returns a budget that starts with this one's claims, for memory that may be dropped whole. */
  public MemoryBudget copy() {
    MemoryBudget copy = new MemoryBudget(limitKib);
    copy.total = total;
    return copy;
  }

  public Account newAccount() {
    return new Account();
  }

  /** Checks that so many more bytes fit the limit, for memory that the caller will own. */
  public void requireRoom(long bytes, long offset) throws HuffLimitException {
    long neededKib = (total + bytes + 1023) / 1024;
    if (isLimited() && neededKib > limitKib) {
      String reason = "decoding needs " + neededKib + " KiB; the memory limit is " + limitKib;
      HuffLimitException refusal = new HuffLimitException(reason + " KiB", offset);
      refusal.initCause(new MemoryLimitException(neededKib, limitKib));
      throw refusal;
    }
  }
}
