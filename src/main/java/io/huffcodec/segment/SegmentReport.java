package io.huffcodec.segment;

import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.header.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a decoder found in one segment, for those who inspect a file.
 *
 * @param kind the spec's name for the segment, with its width or table id
 * @param part which part of a larger segment this is, or empty
 * @param length the decoded bytes
 */
public record SegmentReport(String kind, String part, int length, @Nullable Coding coding) {
  /**
   * The Huffman-coded content of a segment.
   *
   * @param header null for a trained table
   * @param payloadBits the streams with their size fields and padding
   */
  public record Coding(
      @Nullable HeaderFormat header,
      int shapeBits,
      int labelBits,
      int count,
      int streams,
      int payloadBits,
      List<Leaf> leaves) {}

  /**
   * One leaf; a list of them runs from left to right.
   *
   * @param label a byte or word as one char for each byte, or a bit group as 0s and 1s
   * @param codeword 0s and 1s
   */
  public record Leaf(String label, String codeword) {}

  public static List<Leaf> leaves(CodeTree tree, IntFunction<String> labels) {
    long[] codewords = tree.codewords();
    List<Leaf> leaves = new ArrayList<>();
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      String codeword = binary(codewords[leaf], tree.depth(leaf));
      leaves.add(new Leaf(labels.apply(tree.label(leaf)), codeword));
    }
    return leaves;
  }

  public static Coding coding(
      TableReader table, int count, int streams, int payloadBits, IntFunction<String> labels) {
    List<Leaf> leaves = leaves(table.tree(), labels);
    return new Coding(
        table.format(), table.shapeBits(), table.labelBits(), count, streams, payloadBits, leaves);
  }

  public static String binary(long value, int digits) {
    return Long.toBinaryString(value | (1L << digits)).substring(1);
  }
}
