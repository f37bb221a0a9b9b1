package io.huffcodec.container.frame;

import java.io.IOException;

/** A place for a block that is being read. */
public interface IncomingBlock {
  BlockHead head();

  /** Reads the body that follows {@link #head}. If the source throws, it can be called again. */
  void readBody(RecordReader records) throws IOException;
}
