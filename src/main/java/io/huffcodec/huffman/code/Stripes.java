package io.huffcodec.huffman.code;

import java.util.Arrays;
import java.util.Random;

/** Evenly spread samples of a range of bytes, for an estimate. It is reused. */
public final class Stripes {
  /** Where in its cell each stripe lies, in 256ths. Any fixed stride is in step with some data. */
  private static final int[] JITTER = new int[128];

  static {
    // Its sequence is specified, so every JVM makes the same choices.
    Random random = new Random(1);
    Arrays.setAll(JITTER, unused -> random.nextInt(256));
  }

  private final int mostStripes;
  private final int mostBytes;
  private int first;
  private int total;
  private int count;
  private int cell;

  /** Takes up to {@code mostStripes} of {@code mostBytes} each. A shorter range is one stripe. */
  public Stripes(int mostStripes, int mostBytes) {
    this.mostStripes = mostStripes;
    this.mostBytes = mostBytes;
  }

  /** Spreads the stripes over a range of up to 4 MiB, which is not empty. */
  public void aim(int start, int end) {
    first = start;
    total = end - start;
    count = Math.max(1, Math.min(total / mostBytes, mostStripes));
    cell = total / count;
  }

  public int count() {
    return count;
  }

  /** Returns the length of each stripe. */
  public int length() {
    return Math.min(total, mostBytes);
  }

  /** Returns the length of all stripes together. */
  public int sampled() {
    return count * length();
  }

  public int start(int stripe) {
    int jitter = JITTER[stripe & (JITTER.length - 1)];
    return first + stripe * cell + (((cell - length() + 1) * jitter) >>> Byte.SIZE);
  }

  public int end(int stripe) {
    return start(stripe) + length();
  }

  /** Adds the bytes of one stripe to their counts. */
  public void tally(int stripe, byte[] data, int[] counts) {
    for (int at = start(stripe), end = at + length(); at < end; at++) {
      counts[data[at] & 0xFF]++;
    }
  }

  /** Overwrites {@code counts} with those of the bytes in all stripes. */
  public void tally(byte[] data, int[] counts) {
    Arrays.fill(counts, 0);
    for (int stripe = 0; stripe < count; stripe++) {
      tally(stripe, data, counts);
    }
  }

  /** Scales what was measured on all stripes up to the whole range. */
  public long scale(long measured) {
    return measured * total / sampled();
  }
}
