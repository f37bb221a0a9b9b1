package io.huffcodec.container.frame;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Claim;
import java.util.ArrayList;
import java.util.List;

/** What history costs a reader, and how a writer stays within the limit of its reader. */
public final class ReaderMemory {
  /** Such blocks need under 32 KiB to read, and smaller ones would hardly need less. */
  private static final int LEAST_BLOCK_SIZE = 1024;

  private static final long MOST_BYTES = 1024L * MemoryBudget.MOST_KIB;

  private ReaderMemory() {}

  /**
   * Beyond the reach of archive mode, asks for all that any block may need, so that a long read
   * cannot be refused halfway. No other claim counts here, so that the limit named is enough.
   *
   * @param resultBytes what the same limit must also allow, by itself
   */
  public static void admitReach(
      int reach, long position, long resultBytes, DecoderSettings settings)
      throws HuffLimitException {
    if (reach > EncoderSettings.ARCHIVE_REACH) {
      long bytes = Math.max(Window.peakBytes(reach) + MOST_BYTES, resultBytes);
      settings.newBudget().newPartForHistory().requireRoom(bytes, position);
    }
  }

  /** Claims the window of a group before any of it is allocated. */
  public static void claimWindow(BlockHead first, DecoderSettings settings, MemoryBudget budget)
      throws HuffLimitException {
    admitReach(first.reach, first.position, 0, settings);
    long window = (long) first.reach + Bytes.SLACK;
    if (first.reach <= EncoderSettings.ARCHIVE_REACH) {
      // Beside its window, a block needs about its size for its body and three times that to
      // decode.
      long later = Math.min(2L * first.reach + (256 << 10), MOST_BYTES - window - (4 << 10));
      budget.requireRoom(window, later, first.position);
    }
    budget.newAccount().claim(window, first.position);
  }

  /**
   * Returns settings that the limit can read. The reach is halved first, until it is that of two
   * blocks. Tables of words and pairs go next, since they take much memory for little gain. Then
   * blocks are halved, and the reach with them. Columns go only if no block is small enough for
   * them.
   */
  public static EncoderSettings fit(EncoderSettings wanted, int limitKib) {
    if (!exceeds(wanted, limitKib)) {
      return wanted;
    }
    EncoderSettings settings = shrink(wanted, limitKib);
    boolean failsForColumns = wanted.hasColumns() && exceeds(settings, limitKib);
    return failsForColumns ? shrink(wanted.withoutColumns(), limitKib) : settings;
  }

  private static EncoderSettings shrink(EncoderSettings wanted, int limitKib) {
    EncoderSettings settings = wanted;
    int leastReach = Math.max(2 * wanted.blockSize(), BlockHead.MIN_REACH);
    while (settings.reach() > leastReach && exceeds(settings, limitKib)) {
      settings = settings.withReach(Math.max(settings.reach() / 2, leastReach));
    }
    settings = exceeds(settings, limitKib) ? settings.withoutWideTables() : settings;
    while (exceeds(settings, limitKib) && settings.blockSize() > LEAST_BLOCK_SIZE) {
      int size = Math.max(settings.blockSize() / 2, LEAST_BLOCK_SIZE);
      settings = settings.withBlockSize(size).withReach(Math.min(settings.reach(), 2 * size));
    }
    return settings;
  }

  private static boolean exceeds(EncoderSettings settings, int limitKib) {
    return limitKib != MemoryBudget.NO_LIMIT && neededKib(settings) > limitKib;
  }

  /** Returns a limit that is enough for anything written with the settings. */
  public static long neededKib(EncoderSettings settings) {
    int size = settings.blockSize();
    int reach = settings.reach();
    if (reach > EncoderSettings.ARCHIVE_REACH) {
      return MemoryBudget.kibFor(List.of(new Claim("all", Window.peakBytes(reach) + MOST_BYTES)));
    }
    List<Claim> block =
        new ArrayList<>(BlockBuffer.claims(BodyEncoder.maxBodyLength(settings, size), size));
    block.add(new Claim("output", reach + Bytes.SLACK));
    long kib = kibFor(block, settings.readerClaims(false));
    kib = settings.hasColumns() ? Math.max(kib, kibFor(block, settings.readerClaims(true))) : kib;
    return reach == 0
        ? kib
        : Math.max(kib, kibFor(block, List.of(new Claim("output", Window.peakBytes(reach)))));
  }

  private static long kibFor(List<Claim> block, List<Claim> others) {
    List<Claim> all = new ArrayList<>(block);
    all.addAll(others);
    return MemoryBudget.kibFor(all);
  }
}
