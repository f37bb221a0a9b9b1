package io.huffcodec.support.memory;

import io.huffcodec.format.HuffLimitException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.MemoryLimitException;
import org.jspecify.annotations.Nullable;

/** Refuses, before it is allocated, memory that would take one decoder past the user's limit. */
public final class MemoryBudget {
  public static final int NO_LIMIT = -1;

  /** No block needs more, whatever came before it, unless its group has a long reach. */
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
        add(bytes - held);
        held = bytes;
      }
    }
  }

  private final int limitKib;
  private final @Nullable MemoryBudget whole;

  /** What is claimed from this budget and its parts. */
  private long claimed;

  public MemoryBudget(int limitKib) {
    this(limitKib, null);
  }

  private MemoryBudget(int limitKib, @Nullable MemoryBudget whole) {
    this.limitKib = limitKib;
    this.whole = whole;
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
    return claimed > 0;
  }

  /** Tells a refusal for memory from those for other limits. */
  public static boolean isCauseOf(HuffLimitException refusal) {
    return refusal.getCause() instanceof MemoryLimitException;
  }

  /** Returns a part of this budget, for memory that may be dropped together. */
  public MemoryBudget newPart() {
    return new MemoryBudget(limitKib, this);
  }

  /** Returns a part for a group with history, which has a limit even where the user set none. */
  public MemoryBudget newPartForHistory() {
    return isLimited() ? newPart() : new MemoryBudget(MOST_KIB);
  }

  /** Gives back all that a part has claimed. Neither it nor its accounts may be used again. */
  public void release() {
    add(-claimed);
  }

  private void add(long bytes) {
    for (MemoryBudget budget = this; budget != null; budget = budget.whole) {
      budget.claimed += bytes;
    }
  }

  private long total() {
    return whole == null ? FIXED_BYTES + claimed : whole.total();
  }

  public Account newAccount() {
    return new Account();
  }

  /** Checks that so many more bytes fit the limit, for memory that the caller will own. */
  public void requireRoom(long bytes, long offset) throws HuffLimitException {
    requireRoom(bytes, 0, offset);
  }

  /** Does the same, and in a refusal asks for so many more, which are likely to be needed next. */
  public void requireRoom(long bytes, long laterBytes, long offset) throws HuffLimitException {
    if (isLimited() && total() + bytes > 1024L * limitKib) {
      long neededKib = (total() + bytes + laterBytes + 1023) / 1024;
      String setting = "memoryLimitKiB(" + neededKib + ")";
      throw refusal(new MemoryLimitException(neededKib, limitKib), setting, offset);
    }
  }

  /** Words a refusal, with the setting that would allow what is needed. */
  public static HuffLimitException refusal(MemoryLimitException need, String setting, long offset) {
    String reason = "decoding needs " + need.getMemoryNeededInKb() + " KiB";
    String limit = "; the memory limit is " + need.getMemoryLimitInKb() + " KiB";
    HuffLimitException refusal =
        new HuffLimitException(reason + limit + ", and " + setting + " would raise it", offset);
    refusal.initCause(need);
    return refusal;
  }
}
