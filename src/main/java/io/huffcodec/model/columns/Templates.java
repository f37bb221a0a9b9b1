package io.huffcodec.model.columns;

/** In the bytes of templates, a mark and a varint stand for all that is not fixed text. */
public final class Templates {
  public static final int MARK = 1;

  // What the varint says.
  public static final int END = 0;
  public static final int MARK_ITSELF = 1;
  public static final int FIRST_HOLE = 2;

  private Templates() {}
}
