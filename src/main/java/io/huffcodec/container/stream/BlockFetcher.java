package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.RecordReader;
import java.io.IOException;
import java.io.InterruptedIOException;

/** Takes heads and bodies from a source, within the limit on output. */
final class BlockFetcher {
  /** Reads a body, and can be called again after the source has thrown. */
  interface BodyReader {
    void readBody(RecordReader records) throws IOException;
  }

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
   * Reads what is still missing of the next head, or returns false at the end of the data. It must
   * be given the same head until {@link #moveOn}, also after the source has thrown.
   */
  boolean fetchHead(BlockHead head) throws IOException {
    if (stage == Stage.HEAD) {
      stage = records.next(head) ? Stage.BODY : Stage.ENDED;
      if (stage == Stage.BODY) {
        outputClaimed = settings.addOutput(outputClaimed, head);
      }
    }
    return stage != Stage.ENDED;
  }

  /** Reads what is still missing of the body after that head. */
  void fetchBody(BodyReader reader) throws IOException {
    if (stage == Stage.BODY) {
      reader.readBody(records);
      stage = Stage.WHOLE;
    }
  }

  /** With false, a fetch that would wait for the source throws {@link InterruptedIOException}. */
  void setMayWait(boolean mayWait) {
    records.setMayWait(mayWait);
  }

  /** Leaves the fetched block to the caller. */
  void moveOn() {
    stage = Stage.HEAD;
  }
}
