package io.huffcodec.testing;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/** Random codes, and conversions between the library's trees and the oracle's codes. */
public final class Trees {
  private Trees() {}

  /** Returns a random full tree with random labels; about half are lopsided, and so deep. */
  public static SpecCode random(Random random, int width, int maxDepth) {
    int most = (int) Math.min(Math.min(1 << width, 1L << maxDepth), 300);
    int leaves = random.nextBoolean() ? most : 2 + random.nextInt(most - 1);
    boolean lopsided = random.nextBoolean();
    List<String> open = new ArrayList<>(List.of(""));
    List<String> deepest = new ArrayList<>();
    while (open.size() + deepest.size() < leaves) {
      int choices = lopsided ? Math.min(open.size(), 3) : open.size();
      String path = open.remove(open.size() - 1 - random.nextInt(choices));
      (path.length() + 1 < maxDepth ? open : deepest).addAll(List.of(path + "0", path + "1"));
    }
    open.addAll(deepest);
    Iterator<Integer> labels = random.ints(0, 1 << width).distinct().iterator();
    NavigableMap<String, String> symbols = new TreeMap<>();
    open.forEach(path -> symbols.put(path, String.valueOf((char) (int) labels.next())));
    return new SpecCode(width, symbols);
  }

  /** Returns a random canonical code for bytes, whose labels are in no order. */
  public static SpecCode randomCanonical(Random random, int maxDepth) {
    SpecCode sorted = random(random, 8, maxDepth).canonical();
    List<String> labels = new ArrayList<>(sorted.symbols().values());
    Collections.shuffle(labels, random);
    Iterator<String> next = labels.iterator();
    NavigableMap<String, String> symbols = new TreeMap<>(sorted.symbols());
    symbols.replaceAll((codeword, label) -> next.next());
    return new SpecCode(8, symbols);
  }

  public static List<String> randomText(Random random, SpecCode code, int count) {
    // Random bits give each symbol the weight that its codeword implies; the others hit rare ones.
    List<String> all = List.copyOf(code.symbols().values());
    boolean natural = random.nextBoolean();
    List<String> text = new ArrayList<>();
    while (text.size() < count) {
      String path = Wire.binary(Integer.toUnsignedLong(random.nextInt()), 32);
      text.add(
          natural
              ? code.symbols().floorEntry(path).getValue()
              : all.get(random.nextInt(all.size())));
    }
    return text;
  }

  public static CodeTree toTree(SpecCode code) {
    CodeTree tree = new CodeTree();
    code.symbols().forEach((codeword, symbol) -> tree.addLeaf(symbol.charAt(0), codeword.length()));
    return tree;
  }

  public static SpecCode toCode(CodeTree tree, int width) {
    NavigableMap<String, String> symbols = new TreeMap<>();
    long[] codewords = tree.codewords();
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      symbols.put(Wire.binary(codewords[leaf], tree.depth(leaf)), "" + (char) tree.label(leaf));
    }
    return new SpecCode(width, symbols);
  }

  /** Returns a reader whose slack is ones, which no result may depend on. */
  public static BitReader reader(Wire wire) {
    byte[] bytes = wire.toBytes();
    byte[] padded = Arrays.copyOf(bytes, bytes.length + Bytes.SLACK);
    Arrays.fill(padded, bytes.length, padded.length, (byte) -1);
    BitReader in = new BitReader();
    in.reset(padded, bytes.length, 0);
    return in;
  }

  public static String bitsOf(BitWriter out) {
    int length = (int) out.bitPosition();
    out.padToByte();
    return new Wire().bytes(out.toByteArray()).toString().substring(0, length);
  }
}
