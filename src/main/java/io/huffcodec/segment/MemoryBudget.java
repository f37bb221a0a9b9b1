package io.huffcodec.segment;

import io.huffcodec.bits.Bytes;
import io.huffcodec.format.HuffLimitException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.MemoryLimitException;

/** Refuses, before it is allocated, memory that would take one decoder past the user's limit. */
public final class MemoryBudget {
  public static final int NO_LIMIT = -1;

  /** No block needs more, whatever came before it. */
  public static final int MOST_KIB = 32 * 1024;

  /** Byte tables and small buffers, which are not counted one by one. */
  private static final int FIXED_BYTES = 48 * 1024;

  /** Buffers are kept from block to block, so each use counts at its highest so far. */
  public enum Use {
    BODY,
    OUTPUT,
    PLANES,
    MATCHES,
    MATCH_BATCH,
    WIDE_TABLES,
    INDEX
  }

  /** So many bytes for one use. */
  public record Claim(Use use, long bytes) {}

  private final int limitKib;
  private final Map<Use, Long> held = new HashMap<>();
  private long total = FIXED_BYTES;

  public MemoryBudget(int limitKib) {
    this.limitKib = limitKib;
  }

  public void claim(Use use, long bytes, long offset) throws HuffLimitException {
    if (limitKib == NO_LIMIT) {
      return;
    }
    Long before = held.get(use);
    long more = before == null ? bytes : bytes - before;
    if (more <= 0) {
      return;
    }
    long neededKib = (total + more + 1023) / 1024;
    if (neededKib > limitKib) {
      String reason = "decoding needs " + neededKib + " KiB; the memory limit is " + limitKib;
      HuffLimitException refusal = new HuffLimitException(reason + " KiB", offset);
      refusal.initCause(new MemoryLimitException(neededKib, limitKib));
      throw refusal;
    }
    held.put(use, bytes);
    total += more;
  }

  /** Returns {@code buffer} if it holds {@code length} bytes, and otherwise a new one that does. */
  public byte[] ensure(byte[] buffer, int length, Use use, long offset) throws HuffLimitException {
    if (length <= buffer.length) {
      return buffer;
    }
    int capacity = Bytes.capacityFor(length);
    claim(use, capacity, offset);
    return new byte[capacity];
  }
}
