package io.huffcodec.model.trained;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableWriter;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.BitWriter;
import java.util.Arrays;

/** Counts the bytes of samples, and builds a code from the counts. */
public final class TableTrainer {
  /** Counts are scaled to add up to about this, so that they fit the code builder. */
  private static final int SCALED_TOTAL = 1 << 28;

  private final long[] sampleCounts = new long[Histogram.SYMBOLS];

  public void add(byte[] sample, int length) {
    for (int i = 0; i < length; i++) {
      sampleCounts[sample[i] & 0xFF]++;
    }
  }

  public void add(int value, int times) {
    sampleCounts[value] += times;
  }

  /** Throws {@link IllegalArgumentException} if no byte was added. */
  public TrainedCode train() {
    if (Arrays.stream(sampleCounts).sum() == 0) {
      throw new IllegalArgumentException("the samples hold no bytes to train on");
    }
    return TableFile.create(this);
  }

  /** Writes the table of a code for all 256 bytes, and returns its tree. */
  public CodeTree writeCode(BitWriter out) {
    double scale = (double) SCALED_TOTAL / Math.max(Arrays.stream(sampleCounts).sum(), 1);
    int[] counts = new int[Histogram.SYMBOLS];
    // The one added gives a codeword to bytes that the samples lack.
    Arrays.setAll(counts, value -> (int) (sampleCounts[value] * scale) + 1);
    CodeBuilder code = new CodeBuilder();
    code.build(counts, counts.length, Layout.MAX_BYTE_CODE_LENGTH);
    return new CodeTableWriter(HeaderFormat.AUTO)
        .write(code, new NumberLabels().start(Byte.SIZE), Histogram.SYMBOLS, out);
  }
}
