package io.huffcodec.segment;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;

/** The user's choices that hold for every segment. */
public record WritingStyle(HeaderFormat header, PayloadLayout layout) {
  /** Tells whether to code even where storing is smaller. */
  public boolean forcesCoding() {
    return header != HeaderFormat.AUTO;
  }

  /** Tells whether to take back coded output of this size, and store the bytes instead. */
  boolean prefersStoring(int codedBytes, int length) {
    return !forcesCoding() && codedBytes >= StoredSegment.size(length);
  }
}
