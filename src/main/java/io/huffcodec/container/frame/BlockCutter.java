package io.huffcodec.container.frame;

import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.Bytes;
import java.util.zip.CRC32C;

/**
 * Chooses where blocks and groups end. For rsyncable output it goes by content, so that soon after
 * an edit they end where they did before, and have the bodies that they had.
 */
public final class BlockCutter {
  /** 2^64 over the golden ratio, which spreads every bit of a factor over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** How many of a block's last bytes are hashed to decide whether its group ends. */
  private static final int GROUP_CONTEXT = 256;

  private BlockCutter() {}

  /**
   * Returns the least size of a block that no flush or end has cut short. The wider the choice, the
   * sooner two versions fall in step; but without matches, coding is too fast to hide a long scan.
   */
  public static int leastSize(EncoderSettings settings) {
    int most = settings.blockSize();
    if (!settings.isRsyncable() || most < 2 * Long.BYTES) {
      return most;
    }
    return most - most / (settings.hasMatches() ? 2 : 4);
  }

  /**
   * Returns the size of the block at an index, where the data holds a whole block size. It ends
   * after the eight bytes that hash highest. Unlike a threshold, that finds an end in any data.
   */
  public static int cut(EncoderSettings settings, byte[] data, int start) {
    int least = leastSize(settings);
    int most = settings.blockSize();
    if (least == most) {
      return most;
    }
    int first = start + least - Long.BYTES;
    int best = start + most - Long.BYTES;
    // From the back, so that among equals the largest block wins.
    for (int next = best; next >= first; next = nextAbove(data, next, first, hash(data, best))) {
      best = next;
    }
    return best + Long.BYTES - start;
  }

  /** Goes down from an index, and stops at a higher hash or below {@code first}. */
  private static int nextAbove(byte[] data, int from, int first, long highest) {
    int i = from;
    while (i >= first && hash(data, i) <= highest) {
      i--;
    }
    return i;
  }

  private static long hash(byte[] data, int index) {
    return Bytes.getLong(data, index) * SPREAD;
  }

  /**
   * Tells whether an rsyncable group of {@code held} bytes ends with this block. None ends below a
   * quarter of {@code usualSize}, and the odds above that make the mean size {@code usualSize}.
   */
  static boolean endsGroup(byte[] data, int start, int size, long held, int usualSize) {
    int least = usualSize / 4;
    int context = Math.min(size, GROUP_CONTEXT);
    int hash = Bytes.crc32c(new CRC32C(), data, start + size - context, context);
    return held >= least && Integer.toUnsignedLong(hash) % (usualSize - least) < size;
  }
}
