package io.huffcodec.cli.examine;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.segment.choosing.EncoderSettings.Choices;
import io.huffcodec.support.memory.MemoryBudget;

/** Says how many threads a heap has room for. */
public final class HeapPlan {
  /** A collector needs room to work, above all for arrays as large as these. */
  private static final int USABLE_PERCENT = 60;

  /** A thread adds a decoder, and two blocks in flight whose sizes are not known beforehand. */
  private static final long BYTES_TO_READ = 3L * MemoryBudget.MOST_KIB * 1024 / 2;

  private HeapPlan() {}

  /** Returns the memory limit that a heap can meet, or that which all but long reaches fit in. */
  public static int limitKibToRead(long heapBytes) {
    long usableKib = heapBytes / 1024 / 100 * USABLE_PERCENT;
    return (int) Math.max(MemoryBudget.MOST_KIB, Math.min(usableKib, Integer.MAX_VALUE));
  }

  public static int threadsToRead(long heapBytes) {
    return threads(heapBytes, BYTES_TO_READ);
  }

  /** An effort, a block size or a reach of 0 stands for the default. */
  public static int threadsToWrite(
      long heapBytes, int effort, boolean isArchive, Alphabet alphabet, int blockSize, int reach) {
    Choices choices =
        new Choices(
            effort,
            isArchive,
            HeaderFormat.AUTO,
            PayloadLayout.AUTO,
            alphabet,
            null,
            null,
            blockSize,
            reach,
            Dictionary.NONE,
            null,
            false);
    EncoderSettings settings = new EncoderSettings(choices);
    // Threads still read the window of one group while that of the next grows. Its table is on top.
    long windows = 5L * settings.reach() / 2;
    return threads(heapBytes - windows * 100 / USABLE_PERCENT, settings.bytesPerThread());
  }

  private static int threads(long heapBytes, long bytesPerThread) {
    long fitting = heapBytes / 100 * USABLE_PERCENT / bytesPerThread;
    return (int) Math.max(1, Math.min(fitting, Integer.MAX_VALUE));
  }
}
