package io.huffcodec.support.report;

import io.huffcodec.format.HeaderFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a decoder found in one segment, for those who inspect a file.
 *
 * @param kind the spec's name for the segment, with its width or table id
 * @param part which part of a larger segment this is, or empty
 * @param length the decoded bytes
 * @param columns the columns, if it is a columns segment. Its nested segments are not reported
 * @param position where it starts in the file, or where the segment that holds it does
 */
public record SegmentReport(
    String kind,
    String part,
    long position,
    int length,
    @Nullable Coding coding,
    List<ColumnReport> columns) {
  /**
   * The Huffman-coded content of a segment.
   *
   * @param header null for a trained table
   * @param payloadBits the streams with their size fields and padding
   * @param codewordBits the codewords alone
   */
  public record Coding(
      @Nullable HeaderFormat header,
      int shapeBits,
      int labelBits,
      int count,
      int streams,
      int payloadBits,
      int codewordBits,
      List<Leaf> leaves) {
    /** Each stream but the last has its length in a u24. */
    public int sizeFieldBits() {
      return 24 * (streams - 1);
    }

    public int paddingBits() {
      return payloadBits - codewordBits - sizeFieldBits();
    }
  }

  /**
   * One leaf; a list of them runs from left to right.
   *
   * @param label a byte or word as one char for each byte, or a bit group as 0s and 1s
   * @param codeword 0s and 1s
   * @param count how often the symbol occurs, or 0 where symbols were not counted
   */
  public record Leaf(String label, String codeword, long count) {
    /** Returns the bits that all occurrences of the symbol take. */
    public long bits() {
      return count * codeword.length();
    }
  }
}
