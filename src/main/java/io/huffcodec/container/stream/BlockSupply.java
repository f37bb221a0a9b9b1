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
  boolean fills(BlockBuffer block, int start, int length);

  /**
   * Returns the size of the next block if {@link #next} need not wait for the source, and otherwise
   * 0. The block before is no longer valid.
   */
  int sizeAtHand() throws IOException;

  /** Stops any threads. */
  void close();

  /**
   * Under a memory limit, no more blocks are in flight than would fit at their costliest. Whether a
   * file is accepted then does not depend on the number of threads.
   */
  static BlockSupply of(RecordReader records, DecoderSettings settings, Threading threading) {
    int limit = settings.memoryLimitKib();
    int fitting =
        limit == MemoryBudget.NO_LIMIT ? Integer.MAX_VALUE : limit / MemoryBudget.MOST_KIB;
    BlockFetcher fetcher = new BlockFetcher(records, settings);
    return threading.threads() > 1 && fitting > 1
        ? new ParallelSupply(fetcher, settings, threading, fitting)
        : new SerialSupply(fetcher, settings);
  }
}
