package io.huffcodec.model.matches;

/** The flags of a literal form. */
public final class LiteralForm {
  /** Each literal is less the byte at the latest offset. */
  public static final int RELATIVE = 1;

  /**
   * A literal's context is its place in the segment, modulo {@link #PLACES}, not the byte before.
   */
  public static final int BY_PLACE = 2;

  public static final int PLACES = 16;

  private LiteralForm() {}
}
