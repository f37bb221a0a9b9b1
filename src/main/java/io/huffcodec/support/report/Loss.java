package io.huffcodec.support.report;

import io.huffcodec.format.HuffException;

/**
 * One damaged place in a file.
 *
 * @param outputOffset how many bytes were salvaged before it
 * @param lostBytes the decoded bytes that are missing there, or {@link #UNKNOWN}
 */
public record Loss(HuffException cause, long outputOffset, long lostBytes) {
  public static final long UNKNOWN = -1;
}
