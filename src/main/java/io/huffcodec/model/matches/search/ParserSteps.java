package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/** The steps that all parsers share. */
final class ParserSteps {
  /** No match starts this near the end of a stretch, so that loads need not check for it. */
  static final int MARGIN = 20;

  /** In records, the latest offset tends to match again after a changed byte or two. */
  static final int RESUME_GAP = 2;

  /**
   * A longer match must also hold the bytes around this one's end. Looking those up, from this far
   * before the end, finds it among any number of shorter ones.
   */
  static final int END_PROBE = 6;

  static final int END_PROBES = 2;

  private static final long MULTIPLIER = 0x9E3779B185EBCA87L;

  /** Literals after which the search starts to leap. */
  static final int PATIENCE = 256;

  private static final int LONGEST_LEAP = 63;

  private ParserSteps() {}

  /** Tells whether four bytes match at an offset, {@link #RESUME_GAP} into the word at an index. */
  static boolean resumes(byte[] data, int at, long word, int offset) {
    return Bytes.getInt(data, at + RESUME_GAP - offset) == (int) (word >>> (8 * RESUME_GAP));
  }

  /** Mixes a word into the top of the result. */
  static long hash(long word) {
    return word * MULTIPLIER;
  }

  /** Mixes the first {@code count} bytes of a word into the top of the result. */
  static long hash(long word, int count) {
    return word * (MULTIPLIER << (Long.SIZE - Byte.SIZE * count));
  }

  /** Mixes 32 bytes into the top of the result. */
  static long hashOf32(byte[] data, int at) {
    long first =
        hash(Bytes.getLong(data, at)) ^ Long.reverseBytes(hash(Bytes.getLong(data, at + 8)));
    long second =
        hash(Bytes.getLong(data, at + 16)) - Long.reverseBytes(hash(Bytes.getLong(data, at + 24)));
    return hash(first + Long.rotateLeft(second, 23));
  }

  /**
   * Returns how many bytes from {@code at} up to {@code end} equal those from {@code earlier}. The
   * loop ends on the data and not on its index, so the compiler spends nothing on setting it up.
   * Most matches take one turn, which makes its end easy to predict.
   */
  static int commonLength(byte[] data, int earlier, int at, int end) {
    int length = 0;
    int equal;
    do {
      if (end - at - length < 32) {
        return commonTail(data, earlier, at, end, length);
      }
      int low = equalOfSixteen(data, earlier + length, at + length);
      int high = equalOfSixteen(data, earlier + length + 16, at + length + 16);
      equal = low + (high & -(low >>> 4));
      length += 32;
    } while (equal == 32);
    return length - 32 + equal;
  }

  private static int equalOfSixteen(byte[] data, int earlier, int at) {
    int low = equalOfEight(data, earlier, at);
    return low + (equalOfEight(data, earlier + 8, at + 8) & -(low >>> 3));
  }

  static int equalOfEight(byte[] data, int earlier, int at) {
    return Long.numberOfTrailingZeros(Bytes.getLong(data, earlier) ^ Bytes.getLong(data, at)) >>> 3;
  }

  private static int commonTail(byte[] data, int earlier, int at, int end, int known) {
    int found = Arrays.mismatch(data, at + known, end, data, earlier + known, earlier + end - at);
    return found < 0 ? end - at : known + found;
  }

  /**
   * Returns by how many bytes a match reaches back into the literals that start at {@code anchor}.
   */
  static int lengthBefore(byte[] data, int earlier, int at, int blockStart, int anchor) {
    int length = 0;
    int step;
    do {
      if (earlier - length - Long.BYTES < blockStart) {
        return length;
      }
      long difference =
          Bytes.getLong(data, at - length - 8) ^ Bytes.getLong(data, earlier - length - 8);
      step = Math.min(Long.numberOfLeadingZeros(difference) >>> 3, at - anchor - length);
      length += step;
    } while (step == Long.BYTES);
    return length;
  }

  /**
   * Returns how many bytes to skip after {@code literals} literals, which keeps noise fast. The
   * bytes themselves decide, so that two copies of the same noise soon land on the same places.
   */
  static int leap(long word, int literals) {
    int most = Math.min(Integer.highestOneBit(literals / (PATIENCE / 2)) - 1, LONGEST_LEAP);
    return (int) (hash(word) >>> -Byte.SIZE) & most;
  }

  /** Returns the log of the size of a block's hash table, up to {@code most}. */
  static int tableBits(int blockLength, int most) {
    return Math.max(Math.min(Bits.width(blockLength - 1), most), Byte.SIZE);
  }

  /** Returns an array whose first {@code size} entries are 0. */
  static int[] cleared(int[] slots, int size) {
    if (slots.length < size) {
      return new int[size];
    }
    Arrays.fill(slots, 0, size, 0);
    return slots;
  }
}
