package io.huffcodec.huffman.header;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import java.util.Arrays;
import java.util.BitSet;

/** Labels that are numbers of a fixed width: bytes and k-bit symbols. */
public final class NumberLabels implements LabelWriter, LabelReader {
  private final BitSet seen;
  private int width;

  public NumberLabels() {
    this(0);
  }

  /** Makes room at once to read labels of {@code widest} bits, if memory is claimed beforehand. */
  public NumberLabels(int widest) {
    seen = new BitSet(1 << widest);
  }

  /** Starts a table of symbols that are {@code symbolBits} wide. */
  public NumberLabels start(int symbolBits) {
    width = symbolBits;
    seen.clear();
    return this;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public boolean areBytes() {
    return width == Byte.SIZE;
  }

  @Override
  public int alphabetSize() {
    return 1 << width;
  }

  @Override
  public void write(int label, BitWriter out) {
    out.writeBits(label, width);
  }

  @Override
  public long plainBits(CodeTree tree) {
    return (long) tree.size() * width;
  }

  @Override
  public void writeList(char[] labels, int count, BitWriter out) {
    // Counting the first gap from -1 keeps it positive, as a gamma code needs.
    int previousEnd = -1;
    for (int first = 0, next; first < count; first = next) {
      next = first + 1;
      while (next < count && labels[next] == labels[next - 1] + 1) {
        next++;
      }
      out.writeGamma(labels[first] - previousEnd);
      out.writeGamma(next - first);
      previousEnd = labels[next - 1] + 1;
    }
  }

  @Override
  public int read(BitReader in) throws HuffCorruptException {
    int label = in.readBits(width);
    if (seen.get(label)) {
      throw in.corrupt("label is repeated");
    }
    seen.set(label);
    return label;
  }

  @Override
  public void readList(BitReader in, char[] labels, int count) throws HuffCorruptException {
    // Steps are set where runs start and then summed, since a loop for each run would mispredict.
    Arrays.fill(labels, 0, count, (char) 0);
    for (int filled = 0, end = -1; filled < count; ) {
      int gap = in.readGamma();
      int run = in.readGamma();
      if (run > count - filled) {
        throw in.corrupt("symbol list is longer than the tree has leaves");
      }
      end += gap + run;
      if (end > alphabetSize()) {
        throw in.corrupt("symbol list passes the end of the alphabet");
      }
      labels[filled] = (char) gap;
      filled += run;
    }
    for (int i = 0, label = -2; i < count; i++) {
      label = (char) (label + 1 + labels[i]);
      labels[i] = (char) label;
    }
  }
}
