package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.format.SampleFormat;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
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

  /** Lines of a made-up server's log. */
  public static byte[] log(int length, long seed) {
    Random random = new Random(seed);
    List<String> events =
        List.of(
            "INFO  scheduler: finished task %s in stage %s",
            "INFO  storage: stored block part-%s on disk, %s kB free",
            "WARN  network: request %s took %s ms; retrying",
            "DEBUG cache: evicted entry %s after %s reads");
    StringBuilder text = new StringBuilder();
    for (long time = 1_700_000_000; text.length() < length; time += random.nextInt(3)) {
      String event = events.get(random.nextInt(events.size()));
      text.append(time)
          .append(' ')
          .append(event.formatted(random.nextInt(900), random.nextInt(40)));
      text.append('\n');
    }
    return ascii(text.substring(0, length));
  }

  /** Records in which each position has sixteen values of its own. */
  public static byte[] records(int length, int width, long seed) {
    byte[] data = noise(length, seed);
    for (int i = 0; i < length; i++) {
      data[i] = (byte) ((data[i] & 15) + 16 * (i % width));
    }
    return data;
  }

  /** Noise, and copies of every length from near and far, some with a byte changed. */
  public static byte[] repeats(int length, long seed) {
    Random random = new Random(seed);
    byte[] data = noise(length, seed);
    for (int at = 1, offset = 1; at < length; at += random.nextInt(1 << random.nextInt(8))) {
      if (random.nextBoolean()) {
        offset = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(22)));
      }
      for (int n = random.nextInt(1 << random.nextInt(11)); n > 0 && at < length; n--, at++) {
        data[at] = data[at - offset];
      }
    }
    return data;
  }

  /** Slow waves with a little noise, a different one in each channel. */
  public static byte[] waves(int length, SampleFormat format, long seed) {
    Random random = new Random(seed);
    int width = format.bits() / 8;
    double height = StrictMath.pow(2, Math.min(format.bits(), 21) - 2);
    double pace = width == 1 ? 0.03 : 0.002;
    byte[] data = new byte[length];
    for (int element = 0; element * width < length; element++) {
      int channel = element % format.channels();
      int frame = element / format.channels();
      double wave = StrictMath.sin(frame * pace * (1 + 0.37 * channel) + 2 * channel);
      double level = height * (wave + 1) + random.nextGaussian() * (width == 1 ? 0.5 : 3);
      long value = (long) (width == 8 ? level * (1 << 24) : level);
      for (int b = 0; b < width && element * width + b < length; b++) {
        int place = format.order().equals(ByteOrder.BIG_ENDIAN) ? width - 1 - b : b;
        data[element * width + b] = (byte) (value >> (8 * place));
      }
    }
    return data;
  }

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  /** Returns the start of the string that is its own image under a to ab and b to a. */
  public static String fibonacciWord(int length) {
    String word = "ab";
    for (String before = "a"; word.length() < length; ) {
      String longer = word + before;
      before = word;
      word = longer;
    }
    return word.substring(0, length);
  }
}
