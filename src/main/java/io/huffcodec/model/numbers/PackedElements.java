package io.huffcodec.model.numbers;

import java.util.List;

/** Arithmetic on the elements that are packed in a long, each wrapping around by itself. */
record PackedElements(int bits, long highBits) {
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final List<PackedElements> BY_LOG_WIDTH =
      List.of(make(8), make(16), make(32), make(64));

  private static PackedElements make(int bits) {
    long lowBits = Long.divideUnsigned(-1, -1L >>> -bits);
    return new PackedElements(bits, lowBits << (bits - 1));
  }

  static PackedElements ofWidth(int width) {
    return BY_LOG_WIDTH.get(Integer.numberOfTrailingZeros(width));
  }

  long subtract(long a, long b) {
    return ((a | highBits) - (b & ~highBits)) ^ (~(a ^ b) & highBits);
  }

  /** Maps 0, -1, 1, -2 and so on to 0, 1, 2, 3. */
  long zigzag(long values) {
    long signs = values & highBits;
    return ((values ^ signs) << 1) ^ filled(signs);
  }

  /** Sets every bit of the elements whose high bit is set. */
  private long filled(long signs) {
    return signs | (signs - (signs >>> (bits - 1)));
  }

  long reverseBytes(long values) {
    return switch (bits) {
      case 8 -> values;
      case 16 -> ((values & EVEN_BYTES) << 8) | ((values >>> 8) & EVEN_BYTES);
      case 32 -> Long.rotateLeft(Long.reverseBytes(values), 32);
      default -> Long.reverseBytes(values);
    };
  }
}
