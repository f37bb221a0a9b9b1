package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.BitReader;

/** Reads the leaf labels of one table, and refuses one that is repeated. */
public interface LabelReader {
  /** Returns the spec's W: a table has at most 2<sup>W</sup> leaves. */
  int width();

  /** Tells whether the labels are the numbers from 0 to 255. */
  default boolean areBytes() {
    return false;
  }

  default int maxLeaves() {
    return 1 << width();
  }

  /** Is told that the table has {@code leaves} or more, before room is made for them. */
  default void expect(int leaves, BitReader in) throws HuffLimitException {}

  int read(BitReader in) throws HuffException;

  /** Reads the spec's symbol list of {@code count} labels. */
  void readList(BitReader in, char[] labels, int count) throws HuffException;

  /** Reads the spec's packed symbol list of {@code count} labels. */
  default void readPackedList(BitReader in, char[] labels, int count) throws HuffException {
    readList(in, labels, count);
  }

  /** Makes the checks that need all the labels. */
  default void finish(BitReader in) throws HuffException {}
}
