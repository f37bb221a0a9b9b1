package io.huffcodec.container.stream;

import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IncomingBlock;
import io.huffcodec.container.frame.RecordReader;
import java.io.IOException;
import java.io.InterruptedIOException;

/** Takes whole blocks from a source, within the limit on output. */
final class BlockFetcher {
  private enum Stage {
    HEAD,
    BODY,
    WHOLE,
    ENDED
  }

  private final RecordReader records;
  private final DecoderSettings settings;
  private Stage stage = Stage.HEAD;
  private long outputClaimed;

  BlockFetcher(RecordReader records, DecoderSettings settings) {
    this.records = records;
    this.settings = settings;
  }

  /**
   * Reads what is still missing of the next head and body, or returns false at the end of the data.
   * It must be given the same buffer until {@link #moveOn}, also after the source has thrown.
   */
  boolean fetch(IncomingBlock block) throws IOException {
    if (stage == Stage.HEAD) {
      stage = records.next(block.head()) ? Stage.BODY : Stage.ENDED;
      if (stage == Stage.BODY) {
        outputClaimed = settings.addOutput(outputClaimed, block.head());
      }
    }
    if (stage == Stage.BODY) {
      block.readBody(records);
      stage = Stage.WHOLE;
    }
    return stage == Stage.WHOLE;
  }

  /** Returns the size of the next block if the source has all of it at hand, and otherwise 0. */
  int sizeAtHand(IncomingBlock block) throws IOException {
    records.setMayWait(false);
    try {
      return fetch(block) ? block.head().size() : 0;
    } catch (InterruptedIOException notYet) {
      return 0;
    } finally {
      records.setMayWait(true);
    }
  }

  /** Leaves the fetched block to the caller. */
  void moveOn() {
    stage = Stage.HEAD;
  }
}
