package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;

/** Seeded test data. */
public final class Samples {
  private Samples() {}

  public static byte[] ascii(String text) {
    return text.getBytes(ISO_8859_1);
  }

  public static byte[] noise(int length, long seed) {
    byte[] data = new byte[length];
    new Random(seed).nextBytes(data);
    return data;
  }

  /** Made-up words with skewed frequencies, in lines. */
  public static byte[] prose(int length, long seed) {
    Random random = new Random(seed);
    String letters = "eeeeeetttttaaaaooooiiiinnnnssshhhrrrddllcumwfgypbvk";
    String[] words = new String[2000];
    for (int i = 0; i < words.length; i++) {
      StringBuilder word = new StringBuilder();
      for (int n = 2 + random.nextInt(7); n > 0; n--) {
        word.append(letters.charAt(random.nextInt(letters.length())));
      }
      words[i] = word.toString();
    }
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(words[(int) StrictMath.pow(words.length, random.nextDouble()) - 1]);
      text.append(random.nextInt(12) == 0 ? ".\n" : " ");
    }
    return ascii(text.substring(0, length));
  }

  /** Little-endian floats around zero, like model weights. */
  public static byte[] floats(int length, long seed) {
    Random random = new Random(seed);
    ByteBuffer data = ByteBuffer.allocate(length + Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    while (data.position() < length) {
      data.putFloat((float) random.nextGaussian());
    }
    return Arrays.copyOf(data.array(), length);
  }

  /** Stretches of prose, noise, one byte and floats, so that every simple segment kind occurs. */
  public static byte[] mixed(int length, long seed) {
    Random random = new Random(seed);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    while (data.size() < length) {
      int stretch = 1 + random.nextInt(Math.min(length, 40_000));
      data.writeBytes(
          switch (random.nextInt(4)) {
            case 0 -> prose(stretch, random.nextLong());
            case 1 -> noise(stretch, random.nextLong());
            case 2 -> floats(stretch, random.nextLong());
            default -> new byte[stretch];
          });
    }
    return Arrays.copyOf(data.toByteArray(), length);
  }

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
