package io.huffcodec.huffman.header;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;

/** Claims the memory for one reader's tables as they grow, by wrapping their label reader. */
final class CodeTableClaims implements LabelReader {
  /** The formats' own objects and their small arrays. */
  private static final int BYTES_PER_FORMAT = 1024;

  private final MemoryBudget budget;
  private final Account tree;
  private final Map<HeaderFormat, Account> formats = new EnumMap<>(HeaderFormat.class);
  private LabelReader labels = new NumberLabels();
  private Account scratch;
  private HeaderCodec format = new Base2Format();

  CodeTableClaims(MemoryBudget budget) {
    this.budget = budget;
    this.tree = budget.newAccount();
    this.scratch = tree;
  }

  /** Returns the most that tables of up to {@code leaves} claim, in all formats together. */
  static long mostBytes(int leaves) {
    HeaderCodecs all = new HeaderCodecs();
    long bytes = (long) CodeTree.BYTES_PER_LEAF * leaves + CompactFormat.MOST_FIXED_BYTES;
    for (HeaderFormat name : EnumSet.complementOf(EnumSet.of(HeaderFormat.AUTO))) {
      bytes += BYTES_PER_FORMAT + (long) all.get(name).scratchBytesPerLeaf() * leaves;
    }
    return bytes;
  }

  /** Starts on a table. Each format keeps its own scratch space, and so has its own account. */
  LabelReader start(HeaderFormat name, HeaderCodec format, LabelReader labels) {
    this.labels = labels;
    scratch = formats.computeIfAbsent(name, unused -> budget.newAccount());
    this.format = format;
    return this;
  }

  @Override
  public void expect(int leaves, BitReader in) throws HuffLimitException {
    long capacity = CodeTree.capacityFor(leaves);
    tree.claim(CodeTree.BYTES_PER_LEAF * capacity, in.offset());
    int fixedBytes = BYTES_PER_FORMAT + format.fixedScratchBytes();
    scratch.claim(fixedBytes + format.scratchBytesPerLeaf() * capacity, in.offset());
  }

  @Override
  public boolean areBytes() {
    return labels.areBytes();
  }

  @Override
  public int width() {
    return labels.width();
  }

  @Override
  public int read(BitReader in) throws HuffException {
    return labels.read(in);
  }

  @Override
  public void readList(BitReader in, char[] target, int count) throws HuffException {
    labels.readList(in, target, count);
  }

  @Override
  public void readPackedList(BitReader in, char[] target, int count) throws HuffException {
    labels.readPackedList(in, target, count);
  }
}
