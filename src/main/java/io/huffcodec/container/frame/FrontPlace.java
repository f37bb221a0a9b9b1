package io.huffcodec.container.frame;

import org.jspecify.annotations.Nullable;

/** What the head of a prepared block says of its front, which starts at a position in the file. */
public record FrontPlace(long position, int length, int checksum, int blockSize) {
  /** What one takes of the heap, with its place in a map. */
  public static final int BYTES = 96;

  static FrontPlace of(BlockHead head) {
    return new FrontPlace(head.bodyPosition, head.frontLength, head.frontChecksum, head.size);
  }

  /** Returns the place of a front that can be read without the rest of its body, or null. */
  public static @Nullable FrontPlace standingAlone(BlockHead head) {
    boolean isMasked = head.isMasked() && head.firstMasked < head.frontLength;
    return head.isPrepared() && !isMasked ? of(head) : null;
  }
}
