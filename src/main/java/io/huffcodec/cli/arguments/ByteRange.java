package io.huffcodec.cli.arguments;

import io.huffcodec.cli.console.Sizes;

/**
 * The value of {@code --range}.
 *
 * @param offset how far the range starts from the start of the data, or from its end
 * @param length the most bytes in the range
 */
public record ByteRange(long offset, boolean isFromEnd, long length) {
  static ByteRange parse(String text) {
    if (!text.matches("-?[0-9][^-:]*(:[0-9][^-:]*)?")) {
      throw new IllegalArgumentException("'" + text + "' is not a range like 1M, 1M:4K or -64K");
    }
    boolean isFromEnd = text.startsWith("-");
    String[] sizes = text.substring(isFromEnd ? 1 : 0).split(":", -1);
    long length = sizes.length > 1 ? Sizes.parse(sizes[1]) : Long.MAX_VALUE;
    return new ByteRange(Sizes.parse(sizes[0]), isFromEnd, length);
  }

  /** Returns where the range starts in data of {@code size} bytes, which may be past its end. */
  public long startIn(long size) {
    return isFromEnd ? Math.max(0, size - offset) : offset;
  }
}
