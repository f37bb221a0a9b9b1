package io.huffcodec.segment;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.report.SegmentReport.Coding;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Describes codes for those who inspect a file. */
public final class Reports {
  private Reports() {}

  public static List<Leaf> leaves(CodeTree tree, IntFunction<String> labels) {
    long[] codewords = tree.codewords();
    List<Leaf> leaves = new ArrayList<>();
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      String codeword = binary(codewords[leaf], tree.depth(leaf));
      leaves.add(new Leaf(labels.apply(tree.label(leaf)), codeword, 0));
    }
    return leaves;
  }

  static Coding coding(
      CodeTableReader table,
      int count,
      Layout layout,
      int payloadBits,
      int codewordBits,
      IntFunction<String> labels) {
    List<Leaf> leaves = leaves(table.tree(), labels);
    return new Coding(
        table.format(),
        table.shapeBits(),
        table.labelBits(),
        count,
        layout.streams(),
        payloadBits,
        codewordBits,
        leaves);
  }

  /** Returns the bits that some decoded bytes took: their codewords, or 8 if they had none. */
  static int codewordBits(CodeTree tree, Layout layout, byte[] data, int start, int count) {
    int[] lengths = new int[Histogram.SYMBOLS];
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      lengths[tree.label(leaf)] = tree.depth(leaf);
    }
    int bits = Byte.SIZE * layout.uncodedBytes();
    for (int i = start; i < start + count - layout.uncodedBytes(); i++) {
      bits += lengths[data[i] & 0xFF];
    }
    return bits;
  }

  public static String binary(long value, int digits) {
    return Long.toBinaryString(value | (1L << digits)).substring(1);
  }
}
