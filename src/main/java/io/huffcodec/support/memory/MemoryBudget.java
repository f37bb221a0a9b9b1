package io.huffcodec.support.memory;

import io.huffcodec.format.HuffLimitException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.MemoryLimitException;
import org.jspecify.annotations.Nullable;

/** Refuses, before it is allocated, memory that would take one decoder past the user's limit. */
public final class MemoryBudget {
  public static final int NO_LIMIT = -1;

  /** No file needs more on one thread, unless it has a long window or an oversize body. */
  public static final int MOST_KIB = 32 * 1024;

  /** A stream's small objects, which are not counted one by one. */
  private static final int FIXED_BYTES = 2560;

  /** The memory for one purpose. It is kept from block to block, so it counts at its highest. */
  public final class Account {
    private long held;

    /** Raises the claim to {@code bytes}. {@code offset} is where in the input the need arose. */
    public void claim(long bytes, long offset) throws HuffLimitException {
      if (isLimited() && bytes > held) {
        requireRoom(bytes - held, offset);
        add(bytes - held);
        held = bytes;
      }
    }

    public void release() {
      add(-held);
      held = 0;
    }
  }

  private final int limitKib;
  private final @Nullable MemoryBudget whole;

  /** The most that may be claimed from this budget, whatever room the whole has. */
  private final long share;

  /** What is claimed from this budget and its parts. */
  private long claimed;

  public MemoryBudget(int limitKib) {
    this(limitKib, null, Long.MAX_VALUE);
  }

  private MemoryBudget(int limitKib, @Nullable MemoryBudget whole, long share) {
    this.limitKib = limitKib;
    this.whole = whole;
    this.share = share;
  }

  /** Returns the limit that some claims need, of which each purpose counts at its highest. */
  public static long kibFor(Collection<Claim> claims) {
    Map<Claim.Purpose, Long> highest = new EnumMap<>(Claim.Purpose.class);
    claims.forEach(claim -> highest.merge(claim.purpose(), claim.bytes(), Math::max));
    return (FIXED_BYTES + highest.values().stream().mapToLong(Long::longValue).sum() + 1023) / 1024;
  }

  public boolean isLimited() {
    return limitKib != NO_LIMIT;
  }

  /** Tells whether the limit is so low that a few kilobytes may decide what is accepted. */
  public boolean isTight() {
    return isLimited() && limitKib < MOST_KIB;
  }

  public boolean hasClaims() {
    return claimed > 0;
  }

  /** Tells a refusal for memory from those for other limits. */
  public static boolean isCauseOf(HuffLimitException refusal) {
    return refusal.getCause() instanceof MemoryLimitException;
  }

  /** Returns what a refusal for memory says in the terms of Commons Compress. */
  public static MemoryLimitException causeOf(HuffLimitException refusal) {
    return (MemoryLimitException) Objects.requireNonNull(refusal.getCause());
  }

  /** Returns a part of this budget, for memory that may be dropped together. */
  public MemoryBudget newPart() {
    return newPart(Long.MAX_VALUE);
  }

  /** Returns a part that also refuses claims above {@code share} bytes in all. */
  public MemoryBudget newPart(long share) {
    return new MemoryBudget(limitKib, this, share);
  }

  /** Returns a part for decoding blocks, which has a limit even where the user set none. */
  public MemoryBudget newLimitedPart() {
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

  public boolean hasRoom(long bytes) {
    return !isLimited() || (total() + bytes <= 1024L * limitKib && claimed + bytes <= share);
  }

  /** Checks that {@code bytes} more fit the limit, for memory that the caller will own. */
  public void requireRoom(long bytes, long offset) throws HuffLimitException {
    if (!hasRoom(bytes)) {
      throw refusal(bytes, offset);
    }
  }

  /** Returns a refusal that names the limit which would allow {@code bytes} more. */
  public HuffLimitException refusal(long bytes, long offset) {
    long neededKib = (total() + bytes + 1023) / 1024;
    String setting = "memoryLimitKiB(" + neededKib + ")";
    return refusal(new MemoryLimitException(neededKib, limitKib), setting, offset);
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
