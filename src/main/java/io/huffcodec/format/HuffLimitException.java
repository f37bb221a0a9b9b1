package io.huffcodec.format;

/**
 * Going on would pass the reader's limit on memory or on output. The input may well be valid.
 *
 * <p>For the memory limit, the cause is a Commons Compress {@code MemoryLimitException}.
 *
 * @since 1.0.0
 */
public final class HuffLimitException extends HuffException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong
   * @param offset where in the compressed input it was noticed
   */
  public HuffLimitException(String reason, long offset) {
    super(reason, offset);
  }
}
