package io.huffcodec.model.ranges;

/**
 * Some bytes of a block, counted from its start.
 *
 * @param address that of its first byte, for code
 */
public record Range(RangeKind kind, int start, int end, int address) {
  /** Each address is below this. */
  public static final int ADDRESSES = 1 << 28;

  public int length() {
    return end - start;
  }
}
