package io.huffcodec.stream;

import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import java.io.IOException;

/** Takes whole blocks from a source, within the limit on output. */
final class BlockFetcher {
  private final RecordReader records;
  private final DecoderSettings settings;
  private long outputClaimed;
  private boolean ended;

  BlockFetcher(RecordReader records, DecoderSettings settings) {
    this.records = records;
    this.settings = settings;
  }

  /** Reads the next head and body, or returns false at the end of the data. */
  boolean fetch(BlockBuffer block) throws IOException {
    ended = ended || !records.next(block.head());
    if (ended) {
      return false;
    }
    outputClaimed = settings.addOutput(outputClaimed, block.head());
    block.readBody(records);
    return true;
  }
}
