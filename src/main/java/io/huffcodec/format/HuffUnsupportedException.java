package io.huffcodec.format;

/**
 * The input needs something that this reader lacks: a later version or id, or a trained table.
 *
 * @since 1.0.0
 */
public final class HuffUnsupportedException extends HuffException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong
   * @param offset where in the compressed input it was noticed
   */
  public HuffUnsupportedException(String reason, long offset) {
    super(reason, offset);
  }
}
