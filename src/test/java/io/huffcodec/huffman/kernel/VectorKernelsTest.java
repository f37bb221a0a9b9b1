package io.huffcodec.huffman.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.testing.Samples;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector kernels that need no new format, each against a loop that says what it does. */
class VectorKernelsTest {
  private final Random random = new Random(20);
  private final Vectors vectors;

  VectorKernelsTest() throws Exception {
    vectors = KernelChoice.load();
  }

  @Test
  @WhereVectorsRun
  void theScanStopsWithinAStepOfWhatItSeeks() {
    for (int round = 0; round < 300; round++) {
      byte[] data = Samples.prose(1000, round);
      int start = random.nextInt(100);
      int at = start + random.nextInt(data.length - 1 - start);
      data[at] = (byte) (128 + random.nextInt(128));
      byte[] marks = new byte[256];
      Arrays.fill(marks, (byte) 1);
      marks[data[at] & 0xFF] = 0;
      int stop = vectors.skipMarked(marks, data, start, data.length);
      assertTrue(stop <= at && stop > at - 64, stop + " for " + at);
    }
  }

  @ParameterizedTest
  @WhereVectorsRun
  @ValueSource(strings = {"none", "packRows", "unpackRows", "skipMarked"})
  void theSelfTestCatchesAKernelThatSkipsItsWork(String broken) {
    Object faulty =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Vectors.class},
            (proxy, method, arguments) ->
                method.getName().equals(broken) ? 768 : method.invoke(vectors, arguments));
    assertEquals(broken.equals("none"), KernelChoice.tested((Vectors) faulty).vectors() != null);
  }
}
