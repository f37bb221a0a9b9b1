package io.huffcodec.frame;

/** The byte that starts a record. None is 0 or above 0x7F, so none is a byte of the magic. */
final class Tag {
  static final int END = 0x01;
  static final int SYNC = 0x02;

  /** A block's tag is this, plus any of the four flags. */
  static final int BLOCK = 0x10;

  static final int HAS_OFFSET = 0x01;
  static final int STORED = 0x02;
  static final int MASKED = 0x04;
  static final int MORE = 0x08;

  private Tag() {}

  static boolean isBlock(int tag) {
    return (tag & 0xF0) == BLOCK;
  }
}
