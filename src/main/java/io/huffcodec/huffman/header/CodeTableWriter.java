package io.huffcodec.huffman.header;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;

/** Writes a header-format id, a table and a symbol count. */
public final class CodeTableWriter {
  /**
   * With {@code compact}, the formats that can be smallest. {@code base1} is never larger than
   * {@code preorder}, {@code postorder} or {@code child-array}, nor {@code compact} than {@code
   * codewords}.
   */
  private static final HeaderFormat[] RIVALS = {
    HeaderFormat.BASE2, HeaderFormat.BASE1, HeaderFormat.SCHWARTZ_KALLICK
  };

  private final HeaderCodecs formats = new HeaderCodecs();
  private final CodeTree tree = new CodeTree();
  private final HeaderFormat choice;

  public CodeTableWriter(HeaderFormat choice) {
    this.choice = choice;
  }

  /** Returns the tree that was written, which stays valid until the next call. */
  public CodeTree write(CodeBuilder code, LabelWriter labels, int count, BitWriter out) {
    HeaderFormat name = choice == HeaderFormat.AUTO ? HeaderFormat.COMPACT : choice;
    if (formats.get(name).holdsAnyTree()) {
      code.toBuiltTree(tree);
    } else {
      code.toCanonicalTree(tree);
    }
    int start = out.position();
    writeTable(name, labels, out);
    if (choice == HeaderFormat.AUTO) {
      name = smallest(labels, out.position() - start - 1);
      if (name != HeaderFormat.COMPACT) {
        out.seek(start);
        writeTable(name, labels, out);
      }
    }
    formats.get(name).writeCount(count, out);
    return tree;
  }

  private void writeTable(HeaderFormat name, LabelWriter labels, BitWriter out) {
    HeaderCodecs.writeId(name, out);
    formats.get(name).write(tree, labels, out);
    out.padToByte();
  }

  private HeaderFormat smallest(LabelWriter labels, int compactBytes) {
    HeaderFormat best = HeaderFormat.COMPACT;
    int bestBytes = compactBytes;
    long labelBits = labels.plainBits(tree);
    for (HeaderFormat rival : RIVALS) {
      if (labelBits < 8L * bestBytes && formats.get(rival) instanceof LevelCountFormat format) {
        int bytes = Bits.toWholeBytes(format.shapeBits(tree, labels.width()) + labelBits);
        if (bytes < bestBytes) {
          best = rival;
          bestBytes = bytes;
        }
      }
    }
    return best;
  }
}
