package io.huffcodec.model.alphabet;

import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Numbers the distinct words of a text. Words 0 to 255 are the single bytes. */
final class WordIndex {
  /** Returned for a word whose slots are all taken, so that collisions cost bounded time. */
  static final int CROWDED = -1;

  static final int MAX_PROBES = 32;

  private static final int SINGLE_BYTES = 256;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  final Vocabulary words = new Vocabulary();

  // Open addressing; 0 is free, since single bytes need no slot.
  private char[] slots = Empty.CHARS;
  private int slotBits;

  /** Starts on a text of {@code length} bytes. */
  void clear(int length) {
    slotBits = Math.min(Bits.width(length), Vocabulary.LABEL_WIDTH + 1);
    if (slots.length < 1 << slotBits) {
      slots = new char[1 << slotBits];
    } else {
      Arrays.fill(slots, 0, 1 << slotBits, (char) 0);
    }
    words.clear();
    for (int value = 0; value < SINGLE_BYTES; value++) {
      words.add(1);
      words.bytes[value] = (byte) value;
    }
  }

  boolean isFull() {
    return words.size() == Vocabulary.MAX_WORDS
        || words.totalBytes() > Vocabulary.MAX_BYTES - WordCutter.MAX_LENGTH;
  }

  /** Returns the word's number, adding it if it is new, or {@link #CROWDED}. */
  int find(byte[] data, int start, int length) {
    if (length == 1) {
      return data[start] & 0xFF;
    }
    long head = upToEightBytes(data, start, length);
    int slot = (int) (hash(data, start, length) >>> -slotBits);
    for (int probe = 1; probe <= MAX_PROBES; probe++) {
      int word = slots[slot];
      if (word == 0) {
        word = words.add(length);
        System.arraycopy(data, start, words.bytes, words.start(word), length);
        slots[slot] = (char) word;
        return word;
      }
      int held = words.start(word);
      if (words.length(word) == length
          && upToEightBytes(words.bytes, held, length) == head
          && (length <= 8
              || Arrays.equals(words.bytes, held, held + length, data, start, start + length))) {
        return word;
      }
      slot = (slot + probe) & ((1 << slotBits) - 1);
    }
    return CROWDED;
  }

  static long hash(byte[] data, int start, int length) {
    long hash = (upToEightBytes(data, start, length) + length) * GOLDEN_RATIO;
    for (int done = 8; done < length; done += 8) {
      hash ^= (hash >>> 29) ^ upToEightBytes(data, start + done, length - done);
      hash *= GOLDEN_RATIO;
    }
    return hash;
  }

  private static long upToEightBytes(byte[] data, int start, int length) {
    long all =
        start <= data.length - 8
            ? Bytes.getLong(data, start)
            : Bytes.getLong(Arrays.copyOf(Arrays.copyOfRange(data, start, data.length), 8), 0);
    return all & (-1L >>> (64 - 8 * Math.min(length, 8)));
  }
}
