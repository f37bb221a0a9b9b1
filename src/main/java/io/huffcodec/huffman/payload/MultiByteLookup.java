package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/**
 * Maps the next 12 bits of one stream to the one, two or three bytes that they hold in full. Each
 * look-up in one stream waits for the one before, so fewer are faster; but this class is slow to
 * build, and pays only for a code that is kept. Immutable.
 */
final class MultiByteLookup {
  private static final int BITS = 12;

  private static final int MAX_SYMBOLS = 3;
  private static final int LOOKUPS_PER_ROUND = 4;
  private static final int COUNT_SHIFT = 6;
  private static final int USED_BITS = 0b111111;
  private static final int WHOLE_BYTES = 0b111000;

  /** An entry's bits 0-5 are the bits used, 6-7 the count of bytes, and 8-31 the bytes. */
  private final int[] entries = new int[1 << BITS];

  /** Takes a code for bytes that is at most 12 deep. */
  MultiByteLookup(CodeTree tree) {
    int[] singles = new int[entries.length];
    for (int leaf = 0, slot = 0; leaf < tree.size(); leaf++) {
      int end = slot + (entries.length >>> tree.depth(leaf));
      Arrays.fill(singles, slot, end, (tree.label(leaf) << Byte.SIZE) | tree.depth(leaf));
      slot = end;
    }
    for (int string = 0; string < entries.length; string++) {
      int used = 0;
      for (int count = 0; count < MAX_SYMBOLS; count++) {
        int single = singles[(string << used) & (entries.length - 1)];
        used += single & 0xFF;
        if (used > BITS) {
          break;
        }
        entries[string] +=
            ((single & 0xFF00) << (Byte.SIZE * count)) + (1 << COUNT_SHIFT) + (single & 0xFF);
      }
    }
  }

  /**
   * Reads all but the last three bytes or so, and returns how far it came. Where {@code peeked} is
   * refilled from does not depend on the round that has just ended, so no look-up waits for that
   * load. The cursor is the output index, above six bits that count what {@code peeked} lacks of
   * 63. An entry's low byte advances both, which keeps {@code peeked} in a register.
   */
  int decode(BitReader in, byte[] out, int start, int end) throws HuffCorruptException {
    int[] lookup = entries;
    long peeked = in.peek();
    int next = in.position() + 7;
    int cursor = (start << COUNT_SHIFT) | (7 + (in.bitPosition() & 7));
    // Each store is four bytes wide, one more than it may advance.
    int roundsEnd = end - LOOKUPS_PER_ROUND * MAX_SYMBOLS;
    while (cursor >>> COUNT_SHIFT < roundsEnd) {
      peeked |= in.wordAt(next) >>> ~cursor;
      next += (cursor >>> 3) & 7;
      cursor &= ~WHOLE_BYTES;
      int entry = lookup[(int) (peeked >>> -BITS)];
      peeked <<= entry;
      cursor = emit(entry, out, cursor);
      entry = lookup[(int) (peeked >>> -BITS)];
      peeked <<= entry;
      cursor = emit(entry, out, cursor);
      entry = lookup[(int) (peeked >>> -BITS)];
      peeked <<= entry;
      cursor = emit(entry, out, cursor);
      entry = lookup[(int) (peeked >>> -BITS)];
      peeked <<= entry;
      cursor = emit(entry, out, cursor);
    }
    in.skipBits(Byte.SIZE * next - (~cursor & USED_BITS) - in.bitPosition());
    int at = cursor >>> COUNT_SHIFT;
    while (at < end - MAX_SYMBOLS) {
      int entry = lookup[(int) (in.peek() >>> -BITS)];
      in.skipBits(entry & USED_BITS);
      at = emit(entry, out, at << COUNT_SHIFT) >>> COUNT_SHIFT;
    }
    return at;
  }

  private static int emit(int entry, byte[] out, int cursor) {
    int next = cursor + (entry & 0xFF);
    Bytes.putInt(out, cursor >>> COUNT_SHIFT, entry >>> Byte.SIZE);
    return next;
  }
}
