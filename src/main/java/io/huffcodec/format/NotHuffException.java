package io.huffcodec.format;

/**
 * The input does not start with the huff magic, so it is some other kind of data.
 *
 * @since 1.0.0
 */
public final class NotHuffException extends HuffException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong
   * @param offset where in the compressed input it was noticed
   */
  public NotHuffException(String reason, long offset) {
    super(reason, offset);
  }
}
