package io.huffcodec.frame;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.segment.MemoryBudget;
import io.huffcodec.trained.TrainedCode;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is given and allowed.
 *
 * @param memoryLimitKib or {@link MemoryBudget#NO_LIMIT}
 * @param outputLimit the most decoded bytes in all
 */
public record DecoderSettings(
    @Nullable TrainedCode trained, int memoryLimitKib, long outputLimit, Threading threading) {
  public static final DecoderSettings DEFAULT =
      new DecoderSettings(null, MemoryBudget.NO_LIMIT, Long.MAX_VALUE, Threading.NONE);

  /** Refuses a block that would take the output past the limit, and returns the new total. */
  public long addOutput(long total, BlockHead head) throws HuffLimitException {
    if (head.size > outputLimit - total) {
      throw new HuffLimitException(
          "output would pass the limit of " + outputLimit + " bytes", head.position);
    }
    return total + head.size;
  }

  /**
   * Under a memory limit, no more blocks than would fit at their costliest. Whether a file is
   * accepted then does not depend on the number of threads.
   */
  int blocksInFlight() {
    int wanted = threading.blocksInFlight();
    return memoryLimitKib == MemoryBudget.NO_LIMIT
        ? wanted
        : Math.max(1, Math.min(wanted, memoryLimitKib / MemoryBudget.MOST_KIB));
  }
}
