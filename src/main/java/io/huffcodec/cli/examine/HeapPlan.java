package io.huffcodec.cli.examine;

import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.segment.choosing.MemoryNeeds;
import io.huffcodec.settings.Internals;
import io.huffcodec.support.memory.MemoryBudget;

/** Says how many threads a heap has room for. */
public final class HeapPlan {
  /** The rest is left to the garbage collector, which needs room to move large arrays. */
  private static final int USABLE_PERCENT = 60;

  /** A thread adds a decoder, and two blocks in flight whose sizes are not known beforehand. */
  private static final long BYTES_TO_READ = 3L * MemoryBudget.MOST_KIB * 1024 / 2;

  private HeapPlan() {}

  /**
   * Returns a reader's default limit: the usable part of {@code heapBytes}, and at least 32 MiB.
   */
  public static int limitKibToRead(long heapBytes) {
    long usableKib = heapBytes / 1024 / 100 * USABLE_PERCENT;
    return (int) Math.max(MemoryBudget.MOST_KIB, Math.min(usableKib, Integer.MAX_VALUE));
  }

  public static int threadsToRead(long heapBytes) {
    return threads(heapBytes, BYTES_TO_READ);
  }

  public static int threadsToWrite(long heapBytes, HuffParameters parameters) {
    EncoderSettings settings = ReaderMemory.fit(Internals.settingsOf(parameters));
    // Two windows are live while one group ends and the next begins, plus half of one for the
    // search's table.
    long windows = 5L * settings.reach() / 2;
    return threads(
        heapBytes - windows * 100 / USABLE_PERCENT, MemoryNeeds.forWritingThread(settings));
  }

  private static int threads(long heapBytes, long bytesPerThread) {
    long fitting = heapBytes / 100 * USABLE_PERCENT / bytesPerThread;
    return (int) Math.max(1, Math.min(fitting, Integer.MAX_VALUE));
  }
}
