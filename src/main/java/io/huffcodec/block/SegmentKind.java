package io.huffcodec.block;

/** The byte that starts a segment. The first four are the simple kinds, which may be nested. */
final class SegmentKind {
  static final int STORED = 1;
  static final int RUN = 2;
  static final int BYTES = 3;
  static final int TRAINED = 4;
  static final int BITS = 5;
  static final int WORDS = 6;
  static final int PLANES = 7;

  private SegmentKind() {}
}
