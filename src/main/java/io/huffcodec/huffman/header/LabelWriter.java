package io.huffcodec.huffman.header;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitWriter;

/** Writes an alphabet's symbols as leaf labels. */
public interface LabelWriter {
  /** Returns the spec's W: a table has at most 2<sup>W</sup> leaves. */
  int width();

  /** Returns a bound on the labels, which count from 0. */
  int alphabetSize();

  void write(int label, BitWriter out);

  /** Returns the bits that {@link #write} takes for all the leaves of a tree. */
  long plainBits(CodeTree tree);

  /** Writes the first {@code count} of some ascending labels as the spec's symbol list. */
  void writeList(char[] labels, int count, BitWriter out);

  /** Writes them as the spec's packed symbol list. */
  default void writePackedList(char[] labels, int count, BitWriter out) {
    writeList(labels, count, out);
  }
}
