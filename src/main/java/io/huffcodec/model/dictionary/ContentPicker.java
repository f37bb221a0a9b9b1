package io.huffcodec.model.dictionary;

import io.huffcodec.support.bits.Bytes;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Picks the excerpts of some samples that hold the most of what recurs. A string of eight bytes is
 * worth the count of other samples that have it, until an excerpt with it is picked. This is the
 * COVER method of Liao, Petri, Moffat and Wirth (2016).
 */
final class ContentPicker {
  private static final int HASH_BITS = 20;

  /** Each excerpt is the best of a stretch of the samples that is at least 8 excerpts long. */
  private static final int MIN_EXCERPTS_IN_STRETCH = 8;

  /** Each stretch is visited about twice, since some have more to give than others. */
  private static final int PASSES = 2;

  private final byte[] data;
  private final int strings;
  private final int[] worths = new int[1 << HASH_BITS];

  /** By hash: how often the excerpt under test has it. All 0 between tests. */
  private final char[] inExcerpt = new char[1 << HASH_BITS];

  // The best excerpt of the last stretch.
  private int bestStart;
  private int bestEnd;

  ContentPicker(List<byte[]> samples) {
    data = new byte[samples.stream().mapToInt(sample -> sample.length).sum()];
    strings = data.length - Long.BYTES + 1;
    int[] lastSample = new int[worths.length];
    int end = 0;
    int number = 0;
    for (byte[] sample : samples) {
      System.arraycopy(sample, 0, data, end, sample.length);
      number++;
      for (int at = end; at <= end + sample.length - Long.BYTES; at++) {
        int hash = hash(at);
        worths[hash] += lastSample[hash] != 0 && lastSample[hash] != number ? 1 : 0;
        lastSample[hash] = number;
      }
      end += sample.length;
    }
  }

  private int hash(int at) {
    return (int) ((Bytes.getLong(data, at) * 0x9E3779B185EBCA87L) >>> -HASH_BITS);
  }

  /** Returns up to {@code maxBytes}. The first picked come last, where offsets are shortest. */
  ByteBuffer pick(int excerptBytes, int maxBytes) {
    int[] left = worths.clone();
    byte[] content = new byte[Math.min(maxBytes, data.length)];
    int stretches =
        Math.max(
            Math.min(content.length / PASSES, strings / MIN_EXCERPTS_IN_STRETCH) / excerptBytes, 1);
    int free = content.length;
    for (int stretch = 0, barren = 0;
        free >= Long.BYTES && barren < stretches;
        stretch = (stretch + 1) % stretches) {
      int from = (int) ((long) strings * stretch / stretches);
      int to = (int) ((long) strings * (stretch + 1) / stretches);
      if (!findBest(left, from, to, Math.min(excerptBytes, free) - Long.BYTES + 1)) {
        barren++;
        continue;
      }
      barren = 0;
      int length = take(left);
      free -= length;
      System.arraycopy(data, bestStart, content, free, length);
    }
    return ByteBuffer.wrap(content, free, content.length - free);
  }

  /** Finds the best excerpt of {@code span} strings in a stretch, or returns false if none pays. */
  private boolean findBest(int[] left, int from, int to, int span) {
    long best = 0;
    long worth = 0;
    for (int at = from; at < to; at++) {
      int entering = hash(at);
      worth += inExcerpt[entering]++ == 0 ? left[entering] : 0;
      if (at - span >= from) {
        int leaving = hash(at - span);
        worth -= --inExcerpt[leaving] == 0 ? left[leaving] : 0;
      }
      if (worth > best) {
        best = worth;
        bestStart = Math.max(at + 1 - span, from);
        bestEnd = at + 1;
      }
    }
    for (int at = Math.max(to - span, from); at < to; at++) {
      inExcerpt[hash(at)] = 0;
    }
    return best > 0;
  }

  /** Trims the best excerpt, makes its strings worthless, and returns its length in bytes. */
  private int take(int[] left) {
    while (left[hash(bestStart)] == 0) {
      bestStart++;
    }
    for (int at = bestStart; at < bestEnd; at++) {
      left[hash(at)] = 0;
    }
    return bestEnd - bestStart + Long.BYTES - 1;
  }
}
