package io.huffcodec.support.report;

import io.huffcodec.format.HuffException;

/**
 * One damaged place in a file.
 *
 * @param outputOffset how many bytes of output come before it
 * @param lostBytes the decoded bytes that are missing there, for which zeros stand, or {@link
 *     #UNKNOWN}
 */
public record Loss(HuffException cause, long outputOffset, long lostBytes) {
  public static final long UNKNOWN = -1;
}
