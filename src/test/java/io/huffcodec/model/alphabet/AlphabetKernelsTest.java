package io.huffcodec.model.alphabet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each tuned loop against a plain version. */
class AlphabetKernelsTest {
  @Property(tries = 500, seed = "10")
  void planes(
      @ForAll @IntRange(min = 2, max = 16) int width,
      @ForAll @IntRange(min = 1, max = 700) int length) {
    byte[] guarded = Samples.noise(length + 6, length);
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    for (int plane = 0; plane < width; plane++) {
      assertEquals(expected.size(), Planes.start(plane, length, width));
      for (int i = plane; i < length; i += width) {
        expected.write(guarded[3 + i]);
      }
    }
    byte[] planes = new byte[length];
    Planes.split(guarded, 3, length, width, planes);
    assertArrayEquals(expected.toByteArray(), planes);

    byte[] merged = guarded.clone();
    Arrays.fill(merged, 3, 3 + length, (byte) 0);
    Planes.merge(planes, length, width, merged, 3);
    assertArrayEquals(guarded, merged);
  }

  @Property(tries = 300, seed = "11")
  void bitGroups(
      @ForAll @IntRange(min = 1, max = 16) int width,
      @ForAll @IntRange(min = 1, max = 50) int length) {
    byte[] data = Samples.noise(length, width);
    String bits = new Wire().bytes(data).toString();
    char[] expected = new char[bits.length() / width];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (char) Integer.parseInt(bits, i * width, (i + 1) * width, 2);
    }
    String rest = bits.substring(expected.length * width);
    int leftover = Integer.parseInt("0" + rest, 2);

    char[] symbols = new char[BitSymbols.count(length, width)];
    BitSymbols.split(data, 0, width, symbols, symbols.length);
    assertArrayEquals(expected, symbols);
    assertEquals(leftover, BitSymbols.leftover(data, 0, length, width));

    byte[] joined = new byte[length];
    BitSymbols.join(expected, expected.length, width, leftover, rest.length(), joined, 0);
    assertArrayEquals(data, joined);
  }

  @Property(tries = 60, seed = "12")
  void wordsSortAndExpand(@ForAll long seed) {
    Random random = new Random(seed);
    // Few distinct bytes, with 0 and 255 among them, give long shared prefixes.
    Set<String> distinct = new LinkedHashSet<>();
    while (distinct.size() < 200) {
      distinct.add(
          random
              .ints(1 + random.nextInt(24), 0, 9)
              .mapToObj(i -> i == 0 ? "\377" : "\0")
              .collect(Collectors.joining()));
    }
    Vocabulary vocabulary = new Vocabulary();
    char[] words = new char[distinct.size()];
    for (String word : distinct) {
      int number = vocabulary.add(word.length());
      System.arraycopy(
          Samples.ascii(word), 0, vocabulary.bytes, vocabulary.start(number), word.length());
      words[number] = (char) number;
    }
    WordSorter.sort(vocabulary, words, words.length);

    byte[] expected = Samples.ascii(String.join("", new TreeSet<>(distinct)));
    byte[] out = new byte[expected.length];
    assertEquals(out.length, vocabulary.expand(words, words.length, out, 0, out.length));
    assertArrayEquals(expected, out);
    assertEquals(-1, vocabulary.expand(words, words.length, out, 1, out.length));
  }
}
