package io.huffcodec.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.Trees;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernels that need no new format, each against a loop that says what it does. */
@WhereVectorsRun
class VectorKernelsTest {
  private final Random random = new Random(20);
  private final Vectors vectors;

  VectorKernelsTest() throws Exception {
    vectors = KernelChoice.load();
  }

  @Test
  void scansStopWithinAStepOfWhatTheySeek() {
    for (int round = 0; round < 300; round++) {
      byte[] data = Samples.prose(1000, round);
      int start = random.nextInt(100);
      int at = start + random.nextInt(data.length - 1 - start);
      data[at] = (byte) (128 + random.nextInt(128));
      byte[] marks = new byte[256];
      Arrays.fill(marks, (byte) 1);
      marks[data[at] & 0xFF] = 0;
      for (int stop :
          new int[] {
            vectors.skipMarked(marks, data, start, data.length),
            vectors.skipToPair(data[at], data[at + 1], data, start, data.length)
          }) {
        assertTrue(stop <= at && stop > at - 64, stop + " for " + at);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void planesHoldEachByteOfARecord(int width) {
    for (int round = 0; round < 100; round++) {
      int length = random.nextInt(2000);
      int offset = random.nextInt(9);
      byte[] records = Samples.noise(offset + length, round);
      byte[] planes = new byte[length];
      int moved = vectors.splitPlanes(records, offset, length, width, planes);
      assertEquals(length / width / 64 * 64, moved);
      byte[] expected = new byte[length];
      for (int plane = 0, next = 0; plane < width; plane++) {
        for (int i = plane; i < length; i += width, next++) {
          expected[next] = i < moved * width ? records[offset + i] : 0;
        }
      }
      assertArrayEquals(expected, planes);

      byte[] merged = new byte[records.length];
      assertEquals(moved, vectors.mergePlanes(planes, length, width, merged, offset));
      Arrays.fill(records, 0, offset, (byte) 0);
      Arrays.fill(records, offset + moved * width, records.length, (byte) 0);
      assertArrayEquals(records, merged);
    }
  }

  @Test
  void aStreamHoldsItsCodewordsFromTheLowEnd() {
    for (int round = 0; round < 60; round++) {
      SpecCode spec = Trees.random(random, 8, random.nextBoolean() ? 11 : 1 + random.nextInt(11));
      StreamCode code = new StreamCode();
      spec.symbols()
          .forEach(
              (codeword, symbol) ->
                  code.put(
                      symbol.charAt(0),
                      Integer.parseInt(new StringBuilder(codeword).reverse().toString(), 2),
                      codeword.length()));
      List<String> text = Trees.randomText(random, spec, random.nextInt(2000));
      byte[] out = Samples.noise(3000, round);
      long end =
          vectors.packStream(
              code, Samples.ascii("." + String.join("", text)), 1, 1 + text.size(), out, 3);
      BitSet written = BitSet.valueOf(out);
      assertEquals(
          spec.encode(text.subList(0, text.size() / 64 * 64)),
          IntStream.range(24, (int) end)
              .mapToObj(i -> written.get(i) ? "1" : "0")
              .collect(Collectors.joining()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "packRows",
        "unpackRows",
        "skipMarked",
        "skipToPair",
        "splitPlanes",
        "mergePlanes",
        "packStream"
      })
  void theSelfTestCatchesAKernelThatSkipsItsWork(String broken) {
    Object faulty =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Vectors.class},
            (proxy, method, arguments) -> {
              if (!method.getName().equals(broken)) {
                return method.invoke(vectors, arguments);
              }
              return method.getReturnType() == long.class ? (Object) 768L : (Object) 768;
            });
    assertEquals(broken.equals("none"), KernelChoice.tested((Vectors) faulty).vectors() != null);
  }
}
