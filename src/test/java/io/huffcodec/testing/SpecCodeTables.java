package io.huffcodec.testing;

import io.huffcodec.format.HeaderFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The header formats, written plainly from the spec as an oracle. */
public final class SpecCodeTables {
  private static final List<String> NAMES =
      List.of(
          "child-array",
          "schwartz-kallick",
          "base1",
          "base2",
          "codewords",
          "preorder",
          "preorder-inline",
          "postorder",
          "compact");

  private final SpecCode code;
  private final int width;
  private final Wire out = new Wire();

  private SpecCodeTables(SpecCode code) {
    this.code = code;
    this.width = code.width() == SpecCode.WORDS ? 16 : code.width();
  }

  public static List<HeaderFormat> formats() {
    return NAMES.stream().map(HeaderFormat::parse).toList();
  }

  public static int id(HeaderFormat format) {
    return NAMES.indexOf(format.toString()) + 1;
  }

  /** Returns the shape and labels, without padding. */
  public static Wire table(HeaderFormat format, SpecCode code) {
    SpecCodeTables writer = new SpecCodeTables(code);
    switch (format) {
      case CHILD_ARRAY -> writer.childArray().labels();
      case SCHWARTZ_KALLICK, BASE1, BASE2 -> writer.levels(format).labels();
      case CODEWORDS -> writer.codewords();
      case PREORDER -> writer.preorder("", false).labels();
      case PREORDER_INLINE -> writer.preorder("", true);
      case POSTORDER -> writer.postorder("").out.text("0");
      case COMPACT -> writer.levels(HeaderFormat.BASE2).compactLabels();
      case AUTO -> throw new IllegalArgumentException();
    }
    return writer.out;
  }

  private SpecCodeTables childArray() {
    List<String> nodes = new ArrayList<>(code.symbols().keySet());
    out.bits(nodes.size() % (1 << width), width);
    for (int level = code.height() - 1; level >= 0; level--) {
      Set<String> parents = new TreeSet<>();
      for (String node : nodes) {
        if (node.length() == level + 1) {
          parents.add(node.substring(0, level));
        }
      }
      for (String parent : parents) {
        out.bits(nodes.indexOf(parent + "0"), width + 1)
            .bits(nodes.indexOf(parent + "1"), width + 1);
        nodes.add(parent);
      }
    }
    return this;
  }

  private SpecCodeTables levels(HeaderFormat format) {
    for (int level = 1, nodes = 2; nodes > 0; level++) {
      int depth = level;
      int leaves = (int) code.symbols().keySet().stream().filter(c -> c.length() == depth).count();
      int k = Integer.toBinaryString(nodes - 1).length();
      if (format == HeaderFormat.SCHWARTZ_KALLICK) {
        out.bits(leaves % (1 << width), width);
      } else if (format == HeaderFormat.BASE1) {
        out.bits("0".repeat(leaves) + (leaves < nodes ? "1" : ""));
      } else if (nodes == 1 << k && leaves >= nodes - 1) {
        out.bits("1".repeat(k) + (leaves - (nodes - 1)));
      } else {
        out.bits(leaves, k);
      }
      nodes = 2 * (nodes - leaves);
    }
    return this;
  }

  private void codewords() {
    out.gamma(code.symbols().size());
    if (code.width() == SpecCode.WORDS) {
      code.codewords().keySet().forEach(this::label);
    } else {
      runs();
    }
    code.codewords().values().forEach(codeword -> out.gamma(codeword.length()).bits(codeword));
  }

  private SpecCodeTables preorder(String path, boolean inline) {
    String symbol = code.symbols().get(path);
    out.bits(symbol == null ? "0" : "1");
    if (symbol == null) {
      preorder(path + "0", inline).preorder(path + "1", inline);
    } else if (inline) {
      label(symbol);
    }
    return this;
  }

  private SpecCodeTables postorder(String path) {
    String symbol = code.symbols().get(path);
    if (symbol == null) {
      postorder(path + "0").postorder(path + "1").out.text("0");
    } else {
      out.text("1");
      label(symbol);
      out.pad();
    }
    return this;
  }

  private void compactLabels() {
    if (code.width() == SpecCode.WORDS) {
      packedWords();
    } else {
      runs();
    }
    List<String> levels =
        code.codewords().values().stream().map(c -> Character.toString(c.length())).toList();
    if (Set.copyOf(levels).size() > 1) {
      out.bits(SpecCode.huffman(8, levels).canonical().encode(levels));
    }
  }

  private void runs() {
    BitSet values = new BitSet();
    code.symbols().values().forEach(symbol -> values.set(symbol.charAt(0)));
    for (int p = -1, start; (start = values.nextSetBit(p + 1)) >= 0; ) {
      out.gamma(start - p).gamma(values.nextClearBit(start) - start);
      p = values.nextClearBit(start);
    }
  }

  private void packedWords() {
    StringBuilder prefixes = new StringBuilder();
    StringBuilder lengths = new StringBuilder();
    StringBuilder suffixes = new StringBuilder();
    String before = "";
    for (String word : code.codewords().keySet()) {
      int shared = Arrays.mismatch(before.toCharArray(), word.toCharArray());
      prefixes.append((char) shared);
      lengths.append((char) (word.length() - shared));
      suffixes.append(word.substring(shared));
      before = word;
    }
    out.pad();
    for (StringBuilder sequence : List.of(prefixes, lengths, suffixes)) {
      out.u8(1).varint(sequence.length()).text(sequence.toString());
    }
  }

  private void labels() {
    code.symbols().values().forEach(this::label);
  }

  private void label(String symbol) {
    if (code.width() == SpecCode.WORDS) {
      out.gamma(symbol.length()).text(symbol);
    } else {
      out.bits(symbol.charAt(0), width);
    }
  }
}
