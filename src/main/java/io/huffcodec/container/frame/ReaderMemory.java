package io.huffcodec.container.frame;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.segment.choosing.MemoryNeeds;
import io.huffcodec.settings.Settings;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.ArrayList;
import java.util.List;

/** What history costs a reader, and how a writer stays within the limit of its reader. */
public final class ReaderMemory {
  /** Blocks of this size need under 32 KiB to read, and smaller ones would hardly need less. */
  private static final int LEAST_BLOCK_SIZE = 1024;

  private static final long MOST_BYTES = 1024L * MemoryBudget.MOST_KIB;

  /** The longest window with no limit set. With a block and scratch space, it fills 32 MiB. */
  private static final int USUAL_WINDOW = 16 << 20;

  /** What any block needs beside its window. */
  private static final long BLOCK_BYTES = BlockHead.MAX_BODY_LENGTH + (12 << 20);

  private ReaderMemory() {}

  /**
   * Returns how long a window may get. A longer one than is usual must leave room for any block, so
   * that heads alone decide whether it is refused.
   */
  static int longestWindow(DecoderSettings settings) {
    long fitting = Window.mostLengthWithin(1024L * settings.user().memoryLimitKib - BLOCK_BYTES);
    return (int) Math.min(Math.max(fitting, USUAL_WINDOW), BlockHead.MAX_REACH);
  }

  /**
   * Refuses a window of {@code length} bytes if it is too long, and names the limit for the whole
   * reach.
   *
   * @param resultBytes what the limit that is named must also allow, by itself
   */
  public static void requireWindow(
      int length, int reach, long position, long resultBytes, DecoderSettings settings)
      throws HuffLimitException {
    if (length > longestWindow(settings)) {
      long bytes = Math.max(Window.peakBytes(reach) + BLOCK_BYTES, resultBytes);
      throw settings.newBudget().newLimitedPart().refusal(bytes, position);
    }
  }

  /**
   * Returns what a group of this reach is likely to come to need, if it needs {@code bytes} now.
   */
  static long likelyBytes(long bytes, int reach) {
    // Beside its window, a block needs about its size for its body and three times that to decode.
    long likely = Math.min(3L * reach + (256 << 10), MOST_BYTES - (4 << 10));
    return reach == 0 ? bytes : Math.max(bytes, likely);
  }

  /**
   * Returns settings that the limit can read. The reach is halved first, until it is that of two
   * blocks. Tables of words and pairs go next, since they take much memory for little gain. Then
   * blocks are halved, and the reach with them. Columns go only if no block is small enough for
   * them.
   */
  public static EncoderSettings fit(Settings user) {
    EncoderSettings wanted = new EncoderSettings(user);
    int limitKib = user.memoryLimitKib;
    if (!exceeds(wanted, limitKib)) {
      return wanted;
    }
    EncoderSettings settings = shrink(wanted, limitKib);
    boolean failsForColumns = wanted.hasColumns() && exceeds(settings, limitKib);
    return failsForColumns ? shrink(wanted.withoutArchiveModels(), limitKib) : settings;
  }

  private static EncoderSettings shrink(EncoderSettings wanted, int limitKib) {
    EncoderSettings settings = wanted;
    int leastReach = Math.max(2 * wanted.blockSize(), Settings.MIN_REACH);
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
    if (reach > USUAL_WINDOW) {
      // A reader decides from the heads alone, and so leaves room for any block.
      return MemoryBudget.kibFor(
          List.of(new Claim(Claim.Purpose.OUTPUT, Window.peakBytes(reach) + BLOCK_BYTES)));
    }
    List<Claim> block =
        new ArrayList<>(BlockBuffer.claims(BodyEncoder.maxBodyLength(settings, size), size));
    block.add(new Claim(Claim.Purpose.OUTPUT, reach + Bytes.SLACK));
    long kib = 0;
    for (List<Claim> scratch : MemoryNeeds.toRead(settings)) {
      kib = Math.max(kib, kibFor(block, scratch));
    }
    List<Claim> growing = List.of(new Claim(Claim.Purpose.OUTPUT, Window.peakBytes(reach)));
    return reach == 0 ? kib : Math.max(kib, kibFor(block, growing));
  }

  private static long kibFor(List<Claim> block, List<Claim> others) {
    List<Claim> all = new ArrayList<>(block);
    all.addAll(others);
    return MemoryBudget.kibFor(all);
  }
}
