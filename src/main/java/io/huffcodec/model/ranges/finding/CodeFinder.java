package io.huffcodec.model.ranges.finding;

import io.huffcodec.model.ranges.Addresses;
import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.RangeKind;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a stream from block to block, and finds machine code. The header of a program names its
 * processor, and addresses count from there, so that two copies of it are prepared alike. Whether a
 * part of it is code, and gains, is judged by that part's calls.
 */
final class CodeFinder {
  /** The bytes that are judged together, counted from the program's start. */
  private static final int CELL = 8 << 10;

  /** A cell gains if this many more of its calls repeat an address than repeat a distance. */
  private static final int LEAST_GAIN = 4;

  private static final int SEEN_BITS = 9;

  /** All that is looked at of a header lies within this. */
  private static final int HEADER_BYTES = 24;

  // The first four bytes of ELF, of PE after its DOS stub, and of 64-bit Mach-O.
  private static final int ELF = 0x464C457F;
  private static final int PE = 0x00004550;
  private static final int MACH_O = 0xFEEDFACF;

  private final int[] addresses = new int[1 << SEEN_BITS];
  private final int[] distances = new int[1 << SEEN_BITS];

  /** The end of the last block and the start of this one, where a header may lie across both. */
  private final byte[] seam = new byte[2 * HEADER_BYTES];

  /** That of the latest program, or null outside any. */
  private @Nullable RangeKind processor;

  /** The address of the next byte. */
  private int address;

  /** The entry of a tar has ended. */
  void endProgram() {
    processor = null;
    Arrays.fill(seam, (byte) 0);
  }

  void find(byte[] data, int blockStart, int start, int end, List<Range> out) {
    int taken = Math.min(end - start, HEADER_BYTES);
    System.arraycopy(data, start, seam, HEADER_BYTES, taken);
    for (int at = 1; at <= Math.min(taken, HEADER_BYTES - 1); at++) {
      RangeKind kind = processorAt(seam, at);
      processor = kind == null ? processor : kind;
      address = kind == null ? address : HEADER_BYTES - at;
    }
    System.arraycopy(seam, taken, seam, 0, HEADER_BYTES);
    System.arraycopy(data, end - taken, seam, HEADER_BYTES - taken, taken);
    for (int at = start, next; at < end; at = next) {
      next = nextHeader(data, at + 1, end);
      RangeKind kind = end - at >= HEADER_BYTES ? processorAt(data, at) : null;
      if (kind != null) {
        processor = kind;
        address = 0;
      }
      findInProgram(data, blockStart, at, next, out);
    }
  }

  private void findInProgram(byte[] data, int blockStart, int start, int end, List<Range> out) {
    RangeKind kind = processor;
    for (int at = start, to; kind != null && at < end; at = to) {
      to = Math.min(at + CELL - address % CELL, end);
      // An ARM instruction that a block's start has cut is left as it is.
      int cut = kind == RangeKind.ARM64 ? -address & 3 : 0;
      if (gain(kind, data, at + cut, to) >= LEAST_GAIN) {
        RangeFinder.add(
            new Range(kind, at + cut - blockStart, to - blockStart, address + cut), out);
      }
      address = (address + to - at) % Range.ADDRESSES;
    }
  }

  /** Looks for two bytes of each kind of header, at eight places at once. */
  private static int nextHeader(byte[] data, int from, int end) {
    for (int at = from; at <= end - HEADER_BYTES; at += Long.BYTES) {
      long first = Bytes.getLong(data, at);
      long found =
          Bytes.firstZero(
                  (first ^ Bytes.eightOf(0x7F))
                      | (Bytes.getLong(data, at + 1) ^ Bytes.eightOf('E')))
              | Bytes.firstZero(
                  (first ^ Bytes.eightOf('P'))
                      | (Bytes.getLong(data, at + 4) ^ Bytes.eightOf(0x64)))
              | Bytes.firstZero(
                  (first ^ Bytes.eightOf(0xCF))
                      | (Bytes.getLong(data, at + 1) ^ Bytes.eightOf(0xFA)));
      for (; found != 0; found &= found - 1) {
        int place = at + (Long.numberOfTrailingZeros(found) >>> 3);
        if (place <= end - HEADER_BYTES && processorAt(data, place) != null) {
          return place;
        }
      }
    }
    return end;
  }

  private static @Nullable RangeKind processorAt(byte[] data, int at) {
    return switch (Bytes.getInt(data, at)) {
      case ELF -> oneOf(Bytes.getChar(data, at + 18), 0x3E, 0xB7);
      case PE -> oneOf(Bytes.getChar(data, at + 4), 0x8664, 0xAA64);
      case MACH_O -> oneOf(Bytes.getInt(data, at + 4), 0x01000007, 0x0100000C);
      default -> null;
    };
  }

  private static @Nullable RangeKind oneOf(int machine, int x86, int arm) {
    return machine == x86 ? RangeKind.X86_64 : machine == arm ? RangeKind.ARM64 : null;
  }

  /** In an object file all distances are zeros, and in other data nothing repeats either way. */
  private int gain(RangeKind kind, byte[] data, int start, int end) {
    Arrays.fill(addresses, 0);
    Arrays.fill(distances, 0);
    int gain = 0;
    int last = end - Long.BYTES;
    if (kind == RangeKind.X86_64) {
      for (int at = start; (at = Bytes.indexOf(data, at, last, Addresses.X86_CALL) + 1) < last; ) {
        int distance = Bytes.getInt(data, at);
        gain += Addresses.isNear(distance) ? gainOfCall(distance, at - start) : 0;
      }
    } else {
      for (int at = start; at < last; at += Integer.BYTES) {
        int word = Bytes.getInt(data, at);
        gain +=
            word >>> Addresses.ARM_CALL_BITS == Addresses.ARM_CALL
                ? gainOfCall(word, (at - start) >> 2)
                : 0;
      }
    }
    return gain;
  }

  private int gainOfCall(int distance, int place) {
    return repeats(distance + place, addresses) - repeats(distance, distances);
  }

  private static int repeats(int value, int[] seen) {
    int slot = (value * 0x9E3779B1) >>> -SEEN_BITS;
    int before = seen[slot];
    seen[slot] = value;
    return before == value ? 1 : 0;
  }
}
