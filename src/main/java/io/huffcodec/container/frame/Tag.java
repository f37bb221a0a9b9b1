package io.huffcodec.container.frame;

/** The byte that starts a record. None is 0 or above 0x7F, so none is a byte of the magic. */
final class Tag {
  static final int END = 0x01;
  static final int SYNC = 0x02;
  static final int INDEXED_END = 0x03;

  // A block's tag is one of these seven, plus any of the four flags.
  static final int BLOCK = 0x10;
  static final int LINKED = 0x20;
  static final int WITH_REACH = 0x30;
  static final int WITH_DICTIONARY = 0x40;
  static final int WITH_BOTH = 0x50;
  static final int BOUND = 0x60;
  static final int BOUND_WITH_REACH = 0x70;

  /** Never assigned, so that a fixture can show an unknown tag. */
  static final int RESERVED = 0x7F;

  private static final int FLAGS = 0x0F;

  static final int HAS_OFFSET = 0x01;
  static final int STORED = 0x02;
  static final int MASKED = 0x04;
  static final int MORE = 0x08;

  private Tag() {}

  static boolean isBlock(int tag) {
    return tag >= BLOCK && tag < RESERVED;
  }

  static boolean isLinked(int tag) {
    return (tag & ~FLAGS) == LINKED;
  }

  static boolean hasReach(int tag) {
    int kind = tag & ~FLAGS;
    return kind == WITH_REACH || kind == WITH_BOTH || kind == BOUND_WITH_REACH;
  }

  static boolean hasDictionary(int tag) {
    return tag >= WITH_DICTIONARY;
  }

  static boolean isBound(int tag) {
    return tag >= BOUND;
  }

  /** Returns the tag, without flags, of a group's first block. */
  static int ofFirst(boolean hasReach, boolean hasDictionary, boolean isBound) {
    if (isBound) {
      return hasReach ? BOUND_WITH_REACH : BOUND;
    }
    return hasDictionary ? (hasReach ? WITH_BOTH : WITH_DICTIONARY) : hasReach ? WITH_REACH : BLOCK;
  }
}
