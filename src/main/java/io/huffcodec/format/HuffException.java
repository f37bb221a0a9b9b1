package io.huffcodec.format;

import java.io.IOException;

/**
 * Input that cannot be decoded. The subclass gives the cause, and {@link #getOffset} the place.
 *
 * @since 1.0.0
 */
public abstract class HuffException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Where in the compressed input the fault was noticed. */
  private final long offset;

  HuffException(String reason, long offset) {
    super(reason + " (at byte " + offset + ")");
    this.offset = offset;
  }

  /**
   * Returns where the fault was noticed. The damage itself may lie earlier, or anywhere in a block
   * that starts here.
   *
   * @return a count of bytes from the start of the compressed input
   */
  public long getOffset() {
    return offset;
  }
}
