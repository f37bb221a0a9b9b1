package io.huffcodec.huffman.payload;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.format.HuffException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.Trees;
import io.huffcodec.testing.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each tuned loop against the plain version in {@link SpecCode}. */
class KernelsTest {
  private static final byte GUARD = 0x55;

  @Property(tries = 150, seed = "7")
  void oneStream(@ForAll long seed) throws HuffException {
    Random random = new Random(seed);
    int width = random.nextBoolean() ? 8 : 1 + random.nextInt(16);
    SpecCode code = Trees.random(random, width, 1 + random.nextInt(32));
    List<String> text = Trees.randomText(random, code, 1 + random.nextInt(1 << random.nextInt(13)));
    char[] symbols = String.join("", text).toCharArray();
    CodeTree tree = Trees.toTree(code);

    OneStreamEncoder encoder = new OneStreamEncoder();
    encoder.load(tree, 1 << width);
    BitWriter out = new BitWriter();
    encoder.append(symbols, symbols.length, out);
    assertEquals(code.encode(text), Trees.bitsOf(out));
    if (width <= 8) {
      out.seek(0);
      encoder.append(Samples.ascii("." + new String(symbols)), 1, 1 + symbols.length, out);
      assertEquals(code.encode(text), Trees.bitsOf(out));
    }

    LeafLookup decoder = new LeafLookup();
    decoder.load(tree, symbols.length);
    BitReader in = Trees.reader(new Wire().bits(code.encode(text)));
    char[] decoded = new char[symbols.length];
    decoder.next(in, decoded, decoded.length);
    assertArrayEquals(symbols, decoded);
    assertEquals(code.encode(text).length(), in.bitPosition());
  }

  @Property(tries = 150, seed = "10")
  void oneStreamOfBytesThroughEachTable(@ForAll long seed) throws HuffException {
    Random random = new Random(seed);
    OneStreamDecoder decoder = new OneStreamDecoder();
    // Several times, since the tables are reused at other sizes.
    for (int preparedFor : new int[] {PayloadDecoder.KEPT, 1, 2000, 1 + random.nextInt(300)}) {
      SpecCode code = Trees.random(random, 8, 1 + random.nextInt(14));
      List<String> text =
          Trees.randomText(random, code, 1 + random.nextInt(1 << random.nextInt(9)));
      BitReader in = Trees.reader(new Wire().bits(code.encode(text)).pad());
      byte[] bytes = new byte[text.size() + 2];

      decoder.load(Trees.toTree(code), preparedFor);
      decoder.decode(in, bytes, 1, text.size());

      assertArrayEquals(Samples.ascii("\0" + String.join("", text) + "\0"), bytes);
      assertEquals(in.limit(), in.position());
    }
  }

  @Property(tries = 100, seed = "8")
  void fourStreams(@ForAll long seed) throws HuffException {
    Random random = new Random(seed);
    FourStreamEncoder encoder = new FourStreamEncoder();

    FourStreamDecoder decoder = new FourStreamDecoder();
    // Twice, since all three are reused.
    for (int round = 0; round < 2; round++) {
      SpecCode code = Trees.random(random, 8, random.nextBoolean() ? 11 : 1 + random.nextInt(11));
      // Two kinds of text, so that the streams end at different times.
      List<String> text =
          Trees.randomText(random, code, 1 + random.nextInt(1 << random.nextInt(13)));
      text.addAll(Trees.randomText(random, code, random.nextInt(text.size() + 1)));
      byte[] guard = {GUARD, GUARD, GUARD, GUARD};
      byte[] guarded = Samples.concat(guard, Samples.ascii(String.join("", text)), guard);
      Wire expected = code.fourStreams(text);

      encoder.load(Trees.toTree(code));
      BitWriter out = new BitWriter();
      Layout.FOUR_STREAMS.writeId(code.encode(text).length(), out);
      encoder.encode(guarded, guard.length, guard.length + text.size(), out);
      assertArrayEquals(expected.toBytes(), out.toByteArray());

      decoder.load(Trees.toTree(code), random.nextBoolean() ? 1 : Integer.MAX_VALUE);
      BitReader in = Trees.reader(expected);
      in.readByte();
      byte[] decoded = new byte[guarded.length];
      Arrays.fill(decoded, GUARD);
      decoder.decode(in, decoded, guard.length, text.size());
      assertArrayEquals(guarded, decoded);
      assertEquals(in.limit(), in.position());
    }
  }

  @Property(tries = 50, seed = "9")
  void histogram(@ForAll long seed) {
    Random random = new Random(seed);
    Histogram histogram = new Histogram();
    int[] counts = new int[256];
    byte[] data = Samples.mixed(5000, seed);
    for (int round = 0; round < 3; round++) {
      int start = random.nextInt(2000);
      int end = start + random.nextInt(3000);
      int[] expected = new int[256];
      IntStream.range(start, end).forEach(i -> expected[data[i] & 0xFF]++);
      histogram.count(data, start, end, counts);
      assertArrayEquals(expected, counts);
    }
  }
}
