package io.huffcodec.model.matches;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.BitReader;
import java.util.Arrays;

/**
 * A code for each {@link MatchSequence}, which writer and reader of short matches both know.
 * Immutable.
 */
public final class ShortCodes {
  /** No codeword is longer, so one look-up reads any. */
  static final int MAX_LENGTH = Layout.MAX_BYTE_CODE_LENGTH;

  private static final int LENGTH_BITS = 4;
  private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

  // By code and symbol, a codeword; by code and string of bits, a symbol. Each is above its length.
  private final char[] codewords = new char[MatchSequence.ALL.size() << Byte.SIZE];
  private final char[] symbols = new char[MatchSequence.ALL.size() << MAX_LENGTH];

  /** Reads the five tables. */
  public ShortCodes(BitReader in) throws HuffException {
    CodeTableReader table = new CodeTableReader();
    for (int code = 0; code < MatchSequence.ALL.size(); code++) {
      CodeTree tree = table.readFullByteCode(in);
      if (tree.height() > MAX_LENGTH) {
        throw in.corrupt("a short code has a codeword of over " + MAX_LENGTH + " bits");
      }
      for (int leaf = 0, string = 0; leaf < tree.size(); leaf++) {
        int length = tree.depth(leaf);
        int spare = MAX_LENGTH - length;
        codewords[(code << Byte.SIZE) | tree.label(leaf)] = entry(string >>> spare, length);
        int from = (code << MAX_LENGTH) + string;
        Arrays.fill(symbols, from, from + (1 << spare), entry(tree.label(leaf), length));
        string += 1 << spare;
      }
    }
  }

  private static char entry(int value, int length) {
    return (char) ((value << LENGTH_BITS) | length);
  }

  /** Returns how many of all strings of the longest length start with a symbol's codeword. */
  public int weight(MatchSequence sequence, int symbol) {
    return 1 << (MAX_LENGTH - length(codeword(sequence.index(), symbol)));
  }

  /** Returns the entry of a symbol's codeword. */
  int codeword(int code, int symbol) {
    return codewords[(code << Byte.SIZE) | symbol];
  }

  /** Returns the entry of the symbol at the top of some bits. */
  int symbol(int code, long bits) {
    return symbols[(code << MAX_LENGTH) | (int) (bits >>> -MAX_LENGTH)];
  }

  static int value(int entry) {
    return entry >>> LENGTH_BITS;
  }

  static int length(int entry) {
    return entry & LENGTH_MASK;
  }
}
