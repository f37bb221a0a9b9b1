package io.huffcodec.huffman.header;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitWriter;

/** Writes a tree as it is given, where {@link CodeTableWriter} derives one from a built code. */
public final class GivenTreeWriter {
  private final HeaderCodecs formats = new HeaderCodecs();

  /** Tells whether the format needs a canonical tree whose labels ascend within each level. */
  public boolean needsCanonicalTree(HeaderFormat name) {
    return !formats.get(name).holdsAnyTree();
  }

  /** Writes a header-format id, a table and a symbol count. */
  public void write(
      HeaderFormat name, CodeTree tree, LabelWriter labels, int count, BitWriter out) {
    HeaderCodecs.writeId(name, out);
    formats.get(name).write(tree, labels, out);
    out.padToByte();
    formats.get(name).writeCount(count, out);
  }
}
