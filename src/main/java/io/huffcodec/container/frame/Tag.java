package io.huffcodec.container.frame;

/** The byte that starts a record. None is 0 or above 0x7F, so none is a byte of the magic. */
final class Tag {
  static final int END = 0x01;
  static final int SYNC = 0x02;
  static final int INDEXED_END = 0x04;

  /** Starts a field that stands before a block's own tag. */
  static final int ADDITION = 0x05;

  // A block's tag is one of these five, plus any of the four flags.
  static final int BLOCK = 0x10;
  static final int LINKED = 0x20;
  static final int WITH_REACH = 0x30;
  static final int WITH_DICTIONARY = 0x40;
  static final int WITH_BOTH = 0x50;

  private static final int FLAGS = 0x0F;
  static final int HAS_OFFSET = 0x01;
  static final int STORED = 0x02;
  static final int MASKED = 0x04;
  static final int MORE = 0x08;

  // Only version 1 has these. Its last block tag is 0x7E.
  static final int UNCHAINED_INDEX = 0x03;
  private static final int BOUND = 0x60;
  private static final int BOUND_WITH_REACH = 0x70;
  static final int HIGHEST = 0x7F;

  private Tag() {}

  static boolean isBlock(int tag, int version) {
    return tag >= BLOCK && tag < (version == 2 ? BOUND : HIGHEST);
  }

  static boolean startsHead(int tag, int version) {
    return isBlock(tag, version) || (tag == ADDITION && version != 1);
  }

  static boolean isEnd(int tag, int version) {
    return tag == END
        || (tag == INDEXED_END && version != 1)
        || (tag == UNCHAINED_INDEX && version != 2);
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
  static int ofFirst(boolean hasReach, boolean hasDictionary) {
    return hasDictionary ? (hasReach ? WITH_BOTH : WITH_DICTIONARY) : hasReach ? WITH_REACH : BLOCK;
  }
}
