package io.huffcodec.format;

/**
 * The input ends inside a member.
 *
 * <p>This is not an {@link java.io.EOFException}, which some callers take for a normal end.
 *
 * @since 1.0.0
 */
public final class HuffTruncatedException extends HuffException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong
   * @param offset where in the compressed input it was noticed
   */
  public HuffTruncatedException(String reason, long offset) {
    super(reason, offset);
  }
}
