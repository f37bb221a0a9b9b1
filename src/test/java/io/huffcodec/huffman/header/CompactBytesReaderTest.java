package io.huffcodec.huffman.header;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.SpecCodeTables;
import io.huffcodec.testing.Trees;
import io.huffcodec.testing.Wire;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The short cut, against tables written from the spec and against the long way. */
class CompactBytesReaderTest {
  private final CompactFormat format = new CompactFormat();
  private final NumberLabels labels = new NumberLabels();
  private final CodeTree tree = new CodeTree();

  private interface Way {
    int read(BitReader in, LabelReader labels, CodeTree tree) throws HuffException;
  }

  @Property(tries = 50, seed = "21")
  void takesTheTablesOfShortTexts(@ForAll long seed) throws HuffException {
    String text = new String(Samples.prose(200, seed), StandardCharsets.ISO_8859_1);
    SpecCode code = SpecCode.huffman(8, SpecCode.chars(text)).heldBy(HeaderFormat.COMPACT);
    Wire table = SpecCodeTables.table(HeaderFormat.COMPACT, code);
    BitReader in = Trees.reader(table);

    int shapeBits = new CompactBytesReader().tryRead(in, labels.start(8), tree);

    assertNotEquals(CompactBytesReader.DECLINED, shapeBits);
    assertEquals(code, Trees.toCode(tree, 8));
    assertEquals(table.toString().length(), in.bitPosition());
  }

  @Property(tries = 500, seed = "22")
  void readsRandomTreesAsTheSpecSays(@ForAll long seed) throws HuffException {
    SpecCode code = randomCode(new Random(seed));

    format.read(
        Trees.reader(SpecCodeTables.table(HeaderFormat.COMPACT, code)), labels.start(8), tree);

    assertEquals(code, Trees.toCode(tree, 8));
  }

  @Property(tries = 150, seed = "23")
  void givesTheSameVerdictOnFlipsAndCuts(@ForAll long seed) {
    Random random = new Random(seed);
    String bits = SpecCodeTables.table(HeaderFormat.COMPACT, randomCode(random)).toString();
    for (int round = 0; round < 10; round++) {
      // Early bits more often, since the shape is short.
      int at = random.nextInt(1 + random.nextInt(bits.length()));
      String flipped = bits.substring(0, at) + (bits.charAt(at) ^ '1') + bits.substring(at + 1);
      for (String damaged : new String[] {flipped, bits.substring(0, at)}) {
        assertEquals(verdict(format::readAny, damaged), verdict(format::read, damaged));
      }
    }
  }

  private static SpecCode randomCode(Random random) {
    return Trees.random(random, 8, 1 + random.nextInt(13)).heldBy(HeaderFormat.COMPACT);
  }

  private String verdict(Way way, String bits) {
    BitReader in = Trees.reader(new Wire().bits(bits));
    try {
      int shapeBits = way.read(in, labels.start(8), tree);
      return shapeBits + " of " + in.bitPosition() + " bits: " + Trees.toCode(tree, 8);
    } catch (HuffException refusal) {
      // The two ways find the end of the data at different steps, so their offsets may differ.
      return refusal.getMessage().replaceAll("[0-9]", "");
    }
  }
}
