package io.huffcodec.model.columns;

/** In the bytes of templates, a mark and a varint stand for all that is not fixed text. */
final class Templates {
  static final int MARK = 1;

  // What the varint says.
  static final int END = 0;
  static final int MARK_ITSELF = 1;
  static final int FIRST_HOLE = 2;

  private Templates() {}
}
