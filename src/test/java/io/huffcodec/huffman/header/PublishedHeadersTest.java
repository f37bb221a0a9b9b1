package io.huffcodec.huffman.header;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.payload.OneStreamEncoder;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Trees;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values that the literature gives for each header format. */
class PublishedHeadersTest {
  private static final SpecCode THREE_BIT =
      SpecCode.of(
          3, "\0 000 \7 001 \4 01000 \2 01001 \5 01010 \1 01011 \3 011 \6 1".split(" ", -1));

  /** McIntyre and Wolff's running example, of 25 leaves. */
  private static CodeTree example() {
    CodeTree tree = new CodeTree();
    int[] leaves = {1, 0, 0, 3, 4, 9, 4, 4};
    for (int level = 1; level <= leaves.length; level++) {
      for (int i = 0; i < leaves[level - 1]; i++) {
        tree.addLeaf(tree.size(), level);
      }
    }
    return tree;
  }

  private static String written(HeaderFormat name, CodeTree tree, int width) {
    BitWriter out = new BitWriter();
    new HeaderCodecs().get(name).write(tree, new NumberLabels().start(width), out);
    return Trees.bitsOf(out);
  }

  private static String exampleShape(HeaderFormat name) {
    String table = written(name, example(), 8);
    return table.substring(0, table.length() - 25 * 8);
  }

  @Test
  void shapesOfTheRunningExample() {
    assertEquals(440, exampleShape(HeaderFormat.CHILD_ARRAY).length());
    assertEquals(64, exampleShape(HeaderFormat.SCHWARTZ_KALLICK).length());
    assertEquals("01110001000010000000001000010000", exampleShape(HeaderFormat.BASE1));
    assertEquals("1000001101001001100111", exampleShape(HeaderFormat.BASE2));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 010", "3, 011", "4, 00100", "9, 0001001", "32, 00000100000"})
  void eliasGamma(int value, String bits) throws HuffException {
    BitWriter out = new BitWriter();
    out.writeGamma(value);
    assertEquals(bits, Trees.bitsOf(out));
    assertEquals(value, Trees.reader(new Wire().bits(bits)).readGamma());
  }

  @Test
  void aCodewordIsListedAfterItsLength() {
    SpecCode code = SpecCode.of(8, "a 00 b 010 c 0111 d 1 e 0110".split(" ", -1));
    assertTrue(written(HeaderFormat.CODEWORDS, Trees.toTree(code), 8).endsWith("00100" + "0110"));
  }

  @Test
  void preorderOfThreeBitSymbols() {
    assertEquals(
        "000110001101111 000 111 100 010 101 001 011 110".replace(" ", ""),
        written(HeaderFormat.PREORDER, Trees.toTree(THREE_BIT), 3));
    assertEquals(
        "0001 000 1 111 0001 100 1 010 01 101 1 001 1 011 1 110".replace(" ", ""),
        written(HeaderFormat.PREORDER_INLINE, Trees.toTree(THREE_BIT), 3));
  }

  @Test
  void preorderOfAllBytes() {
    CodeTree tree = new CodeTree();
    IntStream.range(0, 256).forEach(label -> tree.addLeaf(label, 8));
    assertEquals(2559, written(HeaderFormat.PREORDER, tree, 8).length());
    assertEquals(2559, written(HeaderFormat.PREORDER_INLINE, tree, 8).length());
  }

  @ParameterizedTest
  @CsvSource({
    "go go gophers, 1g1o01s1 01e1h01p1r0000013",
    "streets are stone stars are not, 1t1a1r001n1o01 01e1s000031"
  })
  void postorder(String text, String header) throws IOException {
    HuffParameters.Builder parameters =
        HuffParameters.builder().headerFormat(HeaderFormat.POSTORDER);
    String file = new String(Huff.compress(Samples.ascii(text), parameters), ISO_8859_1);
    assertTrue(file.contains(header + "\n"), file);
  }

  @Test
  void publishedBitsDecodeUnderThePublishedTable() throws IOException {
    Wire segment =
        Wire.of(3, 8).text("1g1o01s1 01e1h01p1r000006\n").u8(1).bits("10011101101110011111100");
    assertArrayEquals(
        Samples.ascii("sphere"), Huff.decompress(SpecFile.of("sphere", segment.pad())));
  }

  @Test
  void aTextbookCodeThatIsNeitherOptimalNorCanonical() throws IOException {
    String pairs =
        "A 011 S 101 M 0011 I 0100 T 0101 B 1000 H 1001 O 1100 R 1101 E 1110 _ 1111"
            + " C 00000 G 00001 L 00010 P 00011 U 00100 V 00101";
    SpecCode code = SpecCode.of(8, pairs.split(" ", -1));
    String text = "ABBREVIATE_THIS_SHORT_MESSAGE_AS_MUCH_AS_POSSIBLE_";
    OneStreamEncoder encoder = new OneStreamEncoder();
    encoder.load(Trees.toTree(code), 256);
    BitWriter out = new BitWriter();
    encoder.append(Samples.ascii(text), 0, text.length(), out);
    assertEquals(193, out.bitPosition());

    Wire segment =
        Wire.of(3).add(code.header(HeaderFormat.CODEWORDS, 5)).u8(1).bits("1010101110011011001");
    assertArrayEquals(Samples.ascii("STORH"), Huff.decompress(SpecFile.of("STORH", segment.pad())));
  }
}
