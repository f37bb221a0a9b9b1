package io.huffcodec.model.alphabet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.huffman.header.LabelWriter;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the words of a stream of any length, in no more memory than one table's words need. */
public final class WordTally {
  private static final int BUFFER_BYTES = 1 << 16;

  // A key has one char for each byte, so keys sort as unsigned bytes do.
  private final Map<String, long[]> counts = new HashMap<>();
  private int vocabularyBytes;
  private long length;

  /** Reads to the end, and returns false as soon as the distinct words would not fit one table. */
  public boolean tryCount(InputStream in) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    int held = 0;
    for (boolean ended = false; !ended; ) {
      int end = held + in.readNBytes(buffer, held, buffer.length - held);
      ended = end < buffer.length;
      // A word that starts nearer to the end may go on in bytes that are still to come.
      int lastStart = ended ? end : end - WordCutter.MAX_LENGTH;
      int next = 0;
      while (next < lastStart) {
        int wordEnd = WordCutter.wordEnd(buffer, next, end);
        if (!tryAdd(new String(buffer, next, wordEnd - next, ISO_8859_1))) {
          return false;
        }
        next = wordEnd;
      }
      length += next;
      held = end - next;
      System.arraycopy(buffer, next, buffer, 0, held);
    }
    return true;
  }

  private boolean tryAdd(String word) {
    if (counts.computeIfAbsent(word, unused -> new long[1])[0]++ == 0) {
      vocabularyBytes += word.length();
    }
    return counts.size() <= Vocabulary.MAX_WORDS && vocabularyBytes <= Vocabulary.MAX_BYTES;
  }

  public long length() {
    return length;
  }

  /** Returns the distinct words in ascending order, with one char for each byte. */
  public List<String> words() {
    return counts.keySet().stream().sorted().toList();
  }

  public long countOf(String word) {
    long[] count = counts.get(word);
    return count == null ? 0 : count[0];
  }

  /** Returns labels that are indexes into {@link #words}. */
  public LabelWriter labels(ByteSequenceWriter sequences) {
    Vocabulary vocabulary = new Vocabulary();
    char[] wordOfSymbol = new char[counts.size()];
    for (String word : words()) {
      int number = vocabulary.add(word.length());
      System.arraycopy(
          word.getBytes(ISO_8859_1), 0, vocabulary.bytes, vocabulary.start(number), word.length());
      wordOfSymbol[number] = (char) number;
    }
    return new WordLabelWriter(vocabulary, wordOfSymbol, wordOfSymbol.length, sequences);
  }
}
