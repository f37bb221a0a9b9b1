package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/**
 * The magic and version that start a member and a sync record, and the masking that keeps the magic
 * out of block bodies.
 */
public final class Marker {
  public static final int MAGIC_LENGTH = 7;
  public static final int LENGTH = MAGIC_LENGTH + 1;

  public static final int SYNC_LENGTH = LENGTH + 1 + Integer.BYTES;

  /** What is written. Version 1 is read too. */
  public static final int VERSION = 2;

  /** The version for a reader that has not yet seen a marker, and so allows what either does. */
  public static final int EITHER_VERSION = 0;

  static final int FIRST_BYTE = 0x89;
  public static final int NOT_FOUND = -1;

  private static final byte[] MAGIC = {
    (byte) FIRST_BYTE, (byte) 0xC8, (byte) 0xF5, (byte) 0xC6, (byte) 0xE6, (byte) 0x8D, 0x00
  };

  /** Masking keeps this many bytes of the magic, and puts a link in place of the others. */
  private static final int KEPT = 3;

  private static final int PAIRS = MAGIC_LENGTH - 1;

  // By byte value: the pair of the magic that it starts, or -1; and its index in the magic.
  private static final int[] PAIR = new int[256];
  private static final byte[] PLACE = new byte[256];

  static {
    Arrays.fill(PAIR, -1);
    for (int place = 0; place < PAIRS; place++) {
      PAIR[MAGIC[place] & 0xFF] = Bytes.getChar(MAGIC, place);
      PLACE[MAGIC[place] & 0xFF] = (byte) place;
    }
  }

  private Marker() {}

  static void write(BitWriter out) {
    out.writeBytes(MAGIC, 0, MAGIC_LENGTH);
    out.writeByte(VERSION);
  }

  /** Tells whether {@code length} bytes agree with the magic, as far as both go. */
  public static boolean agrees(byte[] data, int start, int length) {
    int compared = Math.min(length, MAGIC_LENGTH);
    return Arrays.equals(data, start, start + compared, MAGIC, 0, compared);
  }

  /** Returns the first index where the whole magic lies within the range, or -1. */
  public static int find(byte[] data, int start, int end) {
    for (int i = start; (i = nextPair(data, i, end - 1)) < end - 1; i += PAIRS) {
      int at = i - PLACE[data[i] & 0xFF];
      if (at >= start && end - at >= MAGIC_LENGTH && agrees(data, at, MAGIC_LENGTH)) {
        return at;
      }
    }
    return NOT_FOUND;
  }

  /**
   * Looks at every sixth pair of bytes, which cannot miss the magic, and stops at one of its pairs
   * or from {@code end} on. With a call in this loop, its index would not stay in a register.
   */
  private static int nextPair(byte[] data, int start, int end) {
    int i = start;
    for (; i < end; i += PAIRS) {
      int pair = Bytes.getChar(data, i);
      if (PAIR[pair & 0xFF] == pair) {
        break;
      }
    }
    return i;
  }

  /** Chains the magics in a body together in place, and returns the index of the first, or -1. */
  static int mask(byte[] body, int length) {
    int first = find(body, 0, length);
    for (int at = first, next; at != NOT_FOUND; at = next) {
      next = find(body, at + MAGIC_LENGTH, length);
      int link = next == NOT_FOUND ? 0 : next - at;
      for (int i = KEPT; i < MAGIC_LENGTH; i++, link >>>= 7) {
        body[at + i] = (byte) (link & 0x7F);
      }
    }
    return first;
  }

  /** Undoes {@link #mask}, and refuses a body that it cannot have made. */
  static void unmask(byte[] body, int start, int length, int first, long origin)
      throws HuffCorruptException {
    int end = start + length;
    int bare = find(body, start, end);
    if (bare != NOT_FOUND) {
      throw new HuffCorruptException("the magic occurs inside a block", origin + bare - start);
    }
    int firstAt = first == NOT_FOUND ? NOT_FOUND : start + first;
    for (int at = firstAt, link; at != NOT_FOUND; at = link == 0 ? NOT_FOUND : at + link) {
      if (end - at < MAGIC_LENGTH || !isMasked(body, at)) {
        throw new HuffCorruptException("mask link leads to no masked magic", origin);
      }
      link = 0;
      for (int i = KEPT; i < MAGIC_LENGTH; i++) {
        link |= body[at + i] << (7 * (i - KEPT));
        body[at + i] = MAGIC[i];
      }
    }
  }

  /** Tells whether the seven bytes at {@code at} are what masking leaves of a magic. */
  public static boolean isMasked(byte[] data, int at) {
    return agrees(data, at, KEPT) && (Bytes.getInt(data, at + KEPT) & 0x80808080) == 0;
  }
}
