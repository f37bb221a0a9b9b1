package io.huffcodec.model.alphabet;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.LabelWriter;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;
import java.util.Arrays;

/** Writes words as labels. Symbols are numbered in sorted order, and all of them are in use. */
final class WordLabelWriter implements LabelWriter {
  private final Vocabulary vocabulary;
  private final char[] wordOfSymbol;
  private final int alphabetSize;
  private final ByteSequenceWriter sequences;

  WordLabelWriter(
      Vocabulary vocabulary, char[] wordOfSymbol, int alphabetSize, ByteSequenceWriter sequences) {
    this.vocabulary = vocabulary;
    this.wordOfSymbol = wordOfSymbol;
    this.alphabetSize = alphabetSize;
    this.sequences = sequences;
  }

  @Override
  public int width() {
    return Vocabulary.LABEL_WIDTH;
  }

  @Override
  public int alphabetSize() {
    return alphabetSize;
  }

  @Override
  public void write(int label, BitWriter out) {
    int word = wordOfSymbol[label];
    out.writeGamma(vocabulary.length(word));
    for (int i = 0; i < vocabulary.length(word); i++) {
      out.writeByte(vocabulary.bytes[vocabulary.start(word) + i]);
    }
  }

  @Override
  public long plainBits(CodeTree tree) {
    long bits = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      int length = vocabulary.length(wordOfSymbol[tree.label(leaf)]);
      bits += Bits.gammaBits(length) + 8L * length;
    }
    return bits;
  }

  @Override
  public void writeList(char[] labels, int count, BitWriter out) {
    for (int i = 0; i < count; i++) {
      write(labels[i], out);
    }
  }

  @Override
  public void writePackedList(char[] labels, int count, BitWriter out) {
    byte[] bytes = vocabulary.bytes;
    byte[] prefixLengths = new byte[count];
    byte[] suffixLengths = new byte[count];
    byte[] suffixes = new byte[vocabulary.totalBytes()];
    int suffixesEnd = 0;
    int previousStart = 0;
    int previousEnd = 0;
    for (int i = 0; i < count; i++) {
      int start = vocabulary.start(wordOfSymbol[labels[i]]);
      int end = start + vocabulary.length(wordOfSymbol[labels[i]]);
      int prefix = Arrays.mismatch(bytes, previousStart, previousEnd, bytes, start, end);
      int suffix = end - start - prefix;
      prefixLengths[i] = (byte) prefix;
      suffixLengths[i] = (byte) suffix;
      System.arraycopy(bytes, start + prefix, suffixes, suffixesEnd, suffix);
      suffixesEnd += suffix;
      previousStart = start;
      previousEnd = end;
    }
    out.padToByte();
    sequences.write(prefixLengths, 0, count, out);
    sequences.write(suffixLengths, 0, count, out);
    sequences.write(suffixes, 0, suffixesEnd, out);
  }
}
