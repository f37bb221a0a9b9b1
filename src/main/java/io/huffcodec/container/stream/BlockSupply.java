package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The checked blocks of a source, in order. For one thread at a time. */
interface BlockSupply {
  /**
   * Returns the next block, which is valid until the next call, or null at the end. If {@link
   * #fills} the given range, its bytes are there. Otherwise they are in the block itself. After a
   * time-out of the source, the call can be made again.
   */
  @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException;

  /** Tells whether {@link #next} decodes this block straight into such a range. */
  default boolean fills(BlockBuffer block, int start, int length) {
    return false;
  }

  /**
   * Returns the size of the next block if {@link #next} need not wait for the source, and otherwise
   * 0. The block before is no longer valid.
   */
  int sizeAtHand() throws IOException;

  /** Stops any threads. */
  default void close() {}

  /** Under a memory limit, it uses no more threads than have 32 MiB each. */
  static BlockSupply of(RecordReader records, DecoderSettings settings, Threading threading) {
    int limit = settings.user().memoryLimitKib;
    int threads =
        limit == MemoryBudget.NO_LIMIT
            ? threading.threads()
            : Math.min(threading.threads(), limit / MemoryBudget.MOST_KIB);
    BlockFetcher fetcher = new BlockFetcher(records, settings);
    return threads > 1
        ? new ParallelSupply(fetcher, settings, new Threading(threads, threading.executor()))
        : new SerialSupply(fetcher, settings);
  }
}
