package io.huffcodec.cli.examine;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.header.GivenTreeWriter;
import io.huffcodec.segment.Reports;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.report.Explanation.HeaderCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices a code in each header format, by writing its table and reading that back. */
final class HeaderCosts {
  /** Longer tables are too long to follow by eye. */
  private static final int MOST_BITS_SHOWN = 256;

  private final GivenTreeWriter writer = new GivenTreeWriter();
  private final SymbolCounts census;
  private final UnlimitedCode code;

  HeaderCosts(SymbolCounts census, UnlimitedCode code) {
    this.census = census;
    this.code = code;
  }

  List<HeaderCost> all() throws HuffException {
    String refusal = refusal();
    List<HeaderCost> costs = new ArrayList<>();
    for (HeaderFormat format : HeaderFormat.values()) {
      if (format != HeaderFormat.AUTO) {
        boolean canonical = writer.needsCanonicalTree(format);
        costs.add(
            refusal == null
                ? measure(format, canonical)
                : new HeaderCost(format, canonical, 0, 0, null, refusal));
      }
    }
    return costs;
  }

  private @Nullable String refusal() {
    if (code.leaves.size() < 2) {
      return "a table needs two or more leaves";
    }
    int height = code.height();
    return height > CodeTree.MAX_DEPTH
        ? "the tree has " + height + " levels, and a table holds " + CodeTree.MAX_DEPTH
        : null;
  }

  private HeaderCost measure(HeaderFormat format, boolean canonical) throws HuffException {
    CodeTree tree = tree(canonical);
    BitWriter out = new BitWriter();
    // The symbol count is not included in the cost, so the smallest valid one is written.
    writer.write(format, tree, census.labels, tree.size(), out);
    byte[] written = Arrays.copyOf(out.array(), out.position() + Bytes.SLACK);
    BitReader in = new BitReader();
    in.reset(written, out.position(), 0);
    CodeTableReader table = new CodeTableReader();
    table.read(in, census.newLabelReader(), tree.size());
    int bits = table.shapeBits() + table.labelBits();
    String shown = bits <= MOST_BITS_SHOWN ? bitsAfterId(written, bits) : null;
    return new HeaderCost(format, canonical, table.shapeBits(), table.labelBits(), shown, null);
  }

  private CodeTree tree(boolean canonical) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, code.leaves.size()).boxed().toList());
    if (canonical) {
      order.sort(Comparator.comparingInt(this::depth).thenComparing(code.symbols::get));
    }
    CodeTree tree = new CodeTree();
    order.forEach(leaf -> tree.addLeaf(code.symbols.get(leaf), depth(leaf)));
    return tree;
  }

  private int depth(int leaf) {
    return code.leaves.get(leaf).codeword().length();
  }

  private static String bitsAfterId(byte[] written, int bits) {
    StringBuilder digits = new StringBuilder();
    for (int i = 1; digits.length() < bits; i++) {
      digits.append(Reports.binary(written[i] & 0xFF, Byte.SIZE));
    }
    return digits.substring(0, bits);
  }
}
