package io.huffcodec.huffman.header;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.SpecCodeTables;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Trees;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every header format must do, against tables written plainly from the spec. */
class HeaderCodecContractTest {
  private final HeaderCodecs formats = new HeaderCodecs();
  private final NumberLabels labels = new NumberLabels();
  private final CodeTree read = new CodeTree();

  @Property(tries = 50, seed = "4")
  void writesAndReadsRandomTreesAsTheSpecSays(@ForAll long seed) throws HuffException {
    Random random = new Random(seed);
    for (HeaderFormat name : SpecCodeTables.formats()) {
      // Two trees for each instance, since formats keep scratch space.
      for (int width : new int[] {8, 1 + random.nextInt(16)}) {
        SpecCode code = Trees.random(random, width, 32).heldBy(name);
        Wire expected = SpecCodeTables.table(name, code);

        BitWriter out = new BitWriter();
        formats.get(name).write(Trees.toTree(code), labels.start(width), out);
        assertEquals(expected.toString(), Trees.bitsOf(out), name.toString());

        BitReader in = Trees.reader(expected);
        int shapeBits = formats.get(name).read(in, labels.start(width), read);
        assertEquals(code, Trees.toCode(read, width), name.toString());
        assertEquals(expected.toString().length(), in.bitPosition());
        assertEquals(shapeBits(name, code), shapeBits, name.toString());
        if (formats.get(name) instanceof LevelCountFormat sized) {
          assertEquals(shapeBits(name, code), sized.shapeBits(read, width), name.toString());
        }
      }
    }
  }

  private static int shapeBits(HeaderFormat name, SpecCode code) {
    int leaves = code.symbols().size();
    return switch (name) {
      case POSTORDER -> 16 * leaves;
      case COMPACT -> shapeBits(HeaderFormat.BASE2, code);
      case CODEWORDS ->
          code.symbols().keySet().stream()
              .mapToInt(word -> new Wire().gamma(word.length()).bits(word).toString().length())
              .sum();
      default -> SpecCodeTables.table(name, code).toString().length() - leaves * code.width();
    };
  }

  @Property(tries = 200, seed = "5")
  void autoIsAsSmallAsAnyFormat(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(10);
    int[] counts = new int[1 << width];
    int present = 2 + random.nextInt(Math.min(counts.length - 1, random.nextBoolean() ? 6 : 200));
    random
        .ints(0, counts.length)
        .distinct()
        .limit(present)
        .forEach(i -> counts[i] = 1 << random.nextInt(12));
    CodeBuilder code = new CodeBuilder();
    code.build(counts, counts.length, 32);
    int smallest =
        SpecCodeTables.formats().stream()
            .mapToInt(name -> size(name, code, width))
            .min()
            .orElseThrow();
    assertEquals(smallest, size(HeaderFormat.AUTO, code, width));
  }

  private int size(HeaderFormat name, CodeBuilder code, int width) {
    BitWriter out = new BitWriter();
    new CodeTableWriter(name).write(code, labels.start(width), 1, out);
    return out.position();
  }

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.SpecCodeTables#formats")
  void aNamedFormatIsWrittenEvenWhereStoringIsSmaller(HeaderFormat name) throws IOException {
    String text = "go go gophers";
    List<String> symbols = SpecCode.chars(text);
    Wire segment = Wire.of(3).add(SpecCode.huffman(8, symbols).heldBy(name).coded(name, symbols));
    byte[] file = Huff.compress(Samples.ascii(text), HuffParameters.builder().headerFormat(name));
    assertArrayEquals(SpecFile.of(text, segment), file);
  }

  @ParameterizedTest
  @MethodSource("io.huffcodec.testing.SpecCodeTables#formats")
  void theReaderReportsTheBitsOfShapeAndLabels(HeaderFormat name) throws HuffException {
    SpecCode code = Trees.random(new Random(6), 8, 32).heldBy(name);
    CodeTableReader table = new CodeTableReader();
    assertEquals(
        1_234_567,
        table.read(Trees.reader(code.header(name, 1_234_567)), labels.start(8), 1_234_567));
    assertEquals(name, table.format());
    assertEquals(shapeBits(name, code), table.shapeBits());
    assertEquals(
        SpecCodeTables.table(name, code).toString().length(),
        table.shapeBits() + table.labelBits());
  }
}
