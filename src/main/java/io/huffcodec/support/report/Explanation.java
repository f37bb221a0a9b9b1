package io.huffcodec.support.report;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One optimal code for a whole input, and how it came about.
 *
 * @param length the bytes of input
 * @param leftoverBits the bits after the last whole symbol
 * @param leaves from left to right; a lone symbol has the empty codeword
 * @param joins in the order made, so the root is last
 */
public record Explanation(
    Alphabet alphabet,
    long length,
    int leftoverBits,
    List<Leaf> leaves,
    List<Join> joins,
    List<HeaderCost> headers) {
  /**
   * One step of Huffman's algorithm.
   *
   * @param number counts from 1
   * @param path the bits that lead from the root to the new node
   */
  public record Join(int number, String path, Branch left, Branch right) {
    public long weight() {
      return left.weight() + right.weight();
    }
  }

  /**
   * A tree that a join takes.
   *
   * @param label of the leaf, or null if the tree is an earlier join
   * @param join the number of that join, or 0 for a leaf
   */
  public record Branch(@Nullable String label, int join, long weight) {}

  /**
   * What one header format spends on the tree.
   *
   * @param canonical whether the format holds the canonical tree with the same code lengths
   * @param table the table as 0s and 1s, if it is short
   * @param refusal why the format cannot hold the tree, or null if it can
   */
  public record HeaderCost(
      HeaderFormat format,
      boolean canonical,
      int shapeBits,
      int labelBits,
      @Nullable String table,
      @Nullable String refusal) {
    public int bits() {
      return shapeBits + labelBits;
    }
  }

  /** Returns the count of symbols in the input. */
  public long count() {
    return leaves.stream().mapToLong(Leaf::count).sum();
  }

  public long payloadBits() {
    return leaves.stream().mapToLong(Leaf::bits).sum();
  }

  /** Returns the order-0 entropy, in bits for each symbol. */
  public double entropy() {
    double total = (double) count();
    double nats = 0;
    for (Leaf leaf : leaves) {
      double count = (double) leaf.count();
      nats += count / total * StrictMath.log(total / count);
    }
    return nats / StrictMath.log(2);
  }

  /** Returns the bits of payload for each symbol. */
  public double meanLength() {
    return leaves.isEmpty() ? 0 : (double) payloadBits() / (double) count();
  }
}
