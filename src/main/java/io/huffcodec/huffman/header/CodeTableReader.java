package io.huffcodec.huffman.header;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.memory.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** Reads a header-format id, a table and a symbol count, and holds them until the next read. */
public final class CodeTableReader {
  /** A tree with more leaves than this needs as many symbols, which keeps decoding linear. */
  private static final int FREE_LEAVES = 256;

  private final HeaderCodecs formats = new HeaderCodecs();
  private final CodeTree tree = new CodeTree();
  private HeaderFormat name = HeaderFormat.AUTO;
  private int shapeBits;
  private int labelBits;

  /** Null with no limit, which spares the common case a detour. */
  private final @Nullable CodeTableClaims claims;

  public CodeTableReader() {
    this.claims = null;
  }

  public CodeTableReader(MemoryBudget budget) {
    this.claims = budget.isLimited() ? new CodeTableClaims(budget) : null;
  }

  /** Returns the most that a reader of tables with up to {@code leaves} leaves claims. */
  public static long mostBytes(int leaves) {
    return CodeTableClaims.mostBytes(leaves);
  }

  /** Returns the symbol count, which is from 1 to {@code maxCount}. */
  public int read(BitReader in, LabelReader labels, int maxCount) throws HuffException {
    name = HeaderCodecs.readId(in);
    HeaderCodec format = formats.get(name);
    int start = in.bitPosition();
    shapeBits = format.read(in, claims == null ? labels : claims.start(name, format, labels), tree);
    labels.finish(in);
    labelBits = in.bitPosition() - start - shapeBits;
    in.skipPadding();
    int count = format.readCount(in);
    if (count < 1 || count > maxCount) {
      throw in.corrupt("symbol count " + count + " is not from 1 to " + maxCount);
    }
    if (tree.size() > Math.max(FREE_LEAVES, count)) {
      throw in.corrupt("tree has more than 256 leaves, and more leaves than symbols");
    }
    return count;
  }

  /** Reads a code that is kept outside the data, and so must suit any bytes. */
  public CodeTree readFullByteCode(BitReader in) throws HuffException {
    int values = 1 << Byte.SIZE;
    if (read(in, new NumberLabels().start(Byte.SIZE), values) != values || tree.size() != values) {
      throw in.corrupt("a trained code does not give all 256 bytes a codeword");
    }
    return tree;
  }

  public CodeTree tree() {
    return tree;
  }

  public HeaderFormat format() {
    return name;
  }

  public int shapeBits() {
    return shapeBits;
  }

  public int labelBits() {
    return labelBits;
  }
}
