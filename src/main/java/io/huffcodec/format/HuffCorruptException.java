package io.huffcodec.format;

/**
 * The input is damaged: it breaks a rule of the format, or fails a checksum.
 *
 * @since 1.0.0
 */
public final class HuffCorruptException extends HuffException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong
   * @param offset where in the compressed input it was noticed
   */
  public HuffCorruptException(String reason, long offset) {
    super(reason, offset);
  }
}
