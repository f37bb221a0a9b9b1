package io.huffcodec.model.ranges;

import java.util.List;

/** What is done to a range. The order gives the ids, from 1. */
public enum RangeKind {
  /** Its bytes move to the front, and zeros take their place. */
  APART,
  X86_64,
  ARM64;

  static final List<RangeKind> ALL = List.of(values());

  /** Makes the addresses in code absolute, or undoes that. The first byte is at {@code address}. */
  void convert(byte[] code, int start, int end, int address, boolean toAbsolute) {
    if (this == X86_64) {
      Addresses.convertX86(code, start, end, address, toAbsolute);
    } else {
      Addresses.convertArm(code, start, end, address, toAbsolute);
    }
  }
}
