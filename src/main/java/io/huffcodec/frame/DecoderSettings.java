package io.huffcodec.frame;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.trained.TrainedCode;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is given and allowed.
 *
 * @param memoryLimitKib or {@link MemoryBudget#NO_LIMIT}
 * @param outputLimit the most decoded bytes in all
 */
public record DecoderSettings(@Nullable TrainedCode trained, int memoryLimitKib, long outputLimit) {
  public static final DecoderSettings DEFAULT =
      new DecoderSettings(null, MemoryBudget.NO_LIMIT, Long.MAX_VALUE);

  /** Refuses a block that would take the output past the limit, and returns the new total. */
  public long addOutput(long total, BlockHead head) throws HuffLimitException {
    if (head.size > outputLimit - total) {
      throw new HuffLimitException(
          "output would pass the limit of " + outputLimit + " bytes", head.position);
    }
    return total + head.size;
  }

  public MemoryBudget newBudget() {
    return new MemoryBudget(memoryLimitKib);
  }
}
