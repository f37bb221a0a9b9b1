package io.huffcodec.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.Repair;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;

/** Writers with history, and dictionary files. The targets for readers take linked blocks too. */
final class HistoryTargets {
  private static final int CHOICES = 6;
  private static final int MOST_BYTES = 12_000;

  private HistoryTargets() {}

  /** The first six bytes choose the settings and the flushes. Pieces of the rest are the data. */
  static void history(byte[] input) throws IOException {
    if (input.length <= CHOICES) {
      return;
    }
    int[] choices = new int[CHOICES];
    Arrays.setAll(choices, i -> input[i] & 0xFF);
    byte[] rest = Arrays.copyOfRange(input, CHOICES, input.length);
    HuffParameters.Builder parameters = HuffParameters.builder().effort(1 + choices[0] % 9);
    if (choices[1] < 200) {
      parameters.history(4096 + choices[1] * choices[1] / 4);
    }
    if (choices[1] >= 200 || choices[2] % 2 == 0) {
      parameters.dictionary(
          HuffDictionary.of(Arrays.copyOf(rest, 1 + rest.length * choices[2] / 256)));
    }
    byte[] data = pieces(rest, choices[3] % 32, new Random(choices[4]));
    int flushBytes = Math.max(1 + choices[5] * choices[5] / 8, data.length / 40);
    byte[] file = Blocks.flushed(data, () -> flushBytes, parameters);
    assertArrayEquals(data, Huff.decompress(file, parameters));

    parameters.threads(2).executor(Runnable::run);
    assertArrayEquals(file, Blocks.flushed(data, () -> flushBytes, parameters));
    assertArrayEquals(data, Huff.decompress(file, parameters));
  }

  /** Returns some bytes, and then so many of their tails, which outgrow a short window. */
  private static byte[] pieces(byte[] bytes, int tails, Random random) {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int i = 0, from = 0; i <= tails && data.size() < MOST_BYTES; i++) {
      data.write(bytes, from, Math.min(bytes.length - from, MOST_BYTES));
      from = random.nextInt(bytes.length);
    }
    return data.toByteArray();
  }

  /** A file that is accepted must be written back as it was, and its codes must serve any bytes. */
  static void dictionary(byte[] input) throws IOException {
    byte[] file = Repair.tableChecksum(input);
    HuffDictionary dictionary;
    try {
      dictionary = HuffDictionary.read(new ByteArrayInputStream(file));
    } catch (HuffException refused) {
      assertTrue(refused.getOffset() >= 0 && refused.getOffset() <= file.length);
      return;
    }
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    dictionary.write(again);
    assertArrayEquals(file, again.toByteArray());

    HuffParameters.Builder parameters = HuffParameters.builder().dictionary(dictionary);
    byte[] tail = Arrays.copyOfRange(file, Math.max(file.length - 60, 0), file.length);
    byte[] data =
        Samples.concat(tail, Samples.noise(20, Arrays.hashCode(file)), new byte[400], tail);
    assertArrayEquals(data, Huff.decompress(Huff.compress(data, parameters), parameters));
  }
}
