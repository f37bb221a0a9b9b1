package io.huffcodec.payload;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bytes;
import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HuffCorruptException;
import java.util.Arrays;

/**
 * Maps the next 12 bits of one stream to the one, two or three bytes that they hold in full. Each
 * look-up in one stream waits for the one before, so fewer are faster; but this table is slow to
 * build, and pays only for a code that is kept. Immutable.
 */
final class GroupTable {
  private static final int BITS = 12;

  private static final int MAX_SYMBOLS = 3;
  private static final int LOOKUPS_PER_ROUND = 4;
  private static final int COUNT_SHIFT = 6;

  /** An entry's bits 0-5 are the bits used, 6-7 the count of bytes, and 8-31 the bytes. */
  private final int[] entries = new int[1 << BITS];

  /** Takes a code for bytes that is at most 12 deep. */
  GroupTable(CodeTree tree) {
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

  /** Reads all but the last three bytes or so, and returns how far it came. */
  int decode(BitReader in, byte[] out, int start, int end) throws HuffCorruptException {
    int[] table = entries;
    int at = start;
    // The window is refilled as in SingleTable.
    long window = in.peek();
    int next = in.position() + 7;
    int held = 56 - (in.bitPosition() & 7);
    // Each store is four bytes wide, one more than it may advance.
    while (at < end - LOOKUPS_PER_ROUND * MAX_SYMBOLS) {
      window |= in.wordAt(next) >>> held;
      next += (63 - held) >>> 3;
      int e0 = table[(int) (window >>> -BITS)];
      int e1 = table[(int) ((window <<= e0) >>> -BITS)];
      int e2 = table[(int) ((window <<= e1) >>> -BITS)];
      int e3 = table[(int) ((window <<= e2) >>> -BITS)];
      window <<= e3;
      held = ((held | 56) - e0 - e1 - e2 - e3) & 63;
      at = emit(e3, out, emit(e2, out, emit(e1, out, emit(e0, out, at))));
    }
    in.skipBits(Byte.SIZE * next - held - in.bitPosition());
    while (at < end - MAX_SYMBOLS) {
      int entry = table[(int) (in.peek() >>> -BITS)];
      in.skipBits(entry & (Long.SIZE - 1));
      at = emit(entry, out, at);
    }
    return at;
  }

  private static int emit(int entry, byte[] out, int at) {
    Bytes.putInt(out, at, entry >>> Byte.SIZE);
    return at + ((entry >>> COUNT_SHIFT) & MAX_SYMBOLS);
  }
}
