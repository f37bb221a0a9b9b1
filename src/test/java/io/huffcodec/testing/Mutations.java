package io.huffcodec.testing;

import java.util.Arrays;
import java.util.Random;

/** Small random damage. */
public final class Mutations {
  private Mutations() {}

  /** Mostly changes bytes in place, since a change of length only ever breaks the frame. */
  public static byte[] of(byte[] file, Random random) {
    if (file.length == 0) {
      return file;
    }
    byte[] changed = file.clone();
    int at = random.nextInt(file.length);
    switch (random.nextInt(10)) {
      case 0 -> {
        return Samples.concat(
            Arrays.copyOf(file, at),
            Arrays.copyOfRange(file, random.nextInt(file.length), file.length));
      }
      case 1, 2 -> changed[at] = (byte) random.nextInt();
      case 3 -> changed[at] = (byte) (changed[at] + (random.nextBoolean() ? 1 : -1));
      default -> changed[at] ^= (byte) (1 << random.nextInt(8));
    }
    return random.nextInt(4) == 0 ? of(changed, random) : changed;
  }
}
