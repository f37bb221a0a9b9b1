package io.huffcodec.cli.examine;

import io.huffcodec.support.report.Explanation.Branch;
import io.huffcodec.support.report.Explanation.Join;
import io.huffcodec.support.report.SegmentReport.Leaf;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Huffman's algorithm with every join kept. The encoder's builder cannot serve here: for speed it
 * has 32-bit weights, limits the depth, and keeps only code lengths.
 */
final class UnlimitedCode {
  /** The symbols that occur, from left to right. */
  final List<Integer> symbols = new ArrayList<>();

  /** Their leaves, in the same order. */
  final List<Leaf> leaves = new ArrayList<>();

  final List<Join> joins = new ArrayList<>();

  private final IntFunction<String> names;

  /** {@code number} is the symbol for a leaf, which has no children, or else the join's number. */
  private record Node(long weight, int number, List<Node> children) {}

  UnlimitedCode(long[] counts, IntFunction<String> names) {
    this.names = names;
    Deque<Node> unjoined = new ArrayDeque<>();
    // The sort is stable, which breaks ties by symbol.
    IntStream.range(0, counts.length)
        .filter(symbol -> counts[symbol] > 0)
        .mapToObj(symbol -> new Node(counts[symbol], symbol, List.of()))
        .sorted(Comparator.comparingLong(Node::weight))
        .forEachOrdered(unjoined::add);
    Deque<Node> joined = new ArrayDeque<>();
    for (int number = 1; unjoined.size() + joined.size() > 1; number++) {
      Node left = takeLightest(unjoined, joined);
      Node right = takeLightest(unjoined, joined);
      joined.add(new Node(left.weight + right.weight, number, List.of(left, right)));
    }
    if (!unjoined.isEmpty() || !joined.isEmpty()) {
      walk(takeLightest(unjoined, joined), "");
    }
    joins.sort(Comparator.comparingInt(Join::number));
  }

  int height() {
    return leaves.stream().mapToInt(leaf -> leaf.codeword().length()).max().orElse(0);
  }

  private static Node takeLightest(Deque<Node> unjoined, Deque<Node> joined) {
    boolean takesLeaf =
        joined.isEmpty()
            || (!unjoined.isEmpty() && unjoined.element().weight <= joined.element().weight);
    return takesLeaf ? unjoined.remove() : joined.remove();
  }

  /** Weights below 2<sup>63</sup> keep the recursion within 90 levels. */
  private Branch walk(Node node, String path) {
    if (node.children.isEmpty()) {
      String label = names.apply(node.number);
      symbols.add(node.number);
      leaves.add(new Leaf(label, path, node.weight));
      return new Branch(label, 0, node.weight);
    }
    Branch left = walk(node.children.get(0), path + "0");
    Branch right = walk(node.children.get(1), path + "1");
    joins.add(new Join(node.number, path, left, right));
    return new Branch(null, node.number, node.weight);
  }
}
