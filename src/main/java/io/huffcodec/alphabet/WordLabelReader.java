package io.huffcodec.alphabet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.bits.BitReader;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.header.LabelReader;
import java.util.HashSet;
import java.util.Set;

/** Reads the words of one table into a vocabulary. A label is its word's number there. */
public final class WordLabelReader implements LabelReader {
  private final Vocabulary vocabulary;
  private final int maxBytes;
  private final ByteSequenceReader sequences;

  // Strings, because a hash set keeps colliding comparable keys in a tree and so stays quick.
  private final Set<String> seen = new HashSet<>();

  /** Starts a vocabulary, which may not be larger than the segment that it serves. */
  public WordLabelReader(Vocabulary vocabulary, int segmentLength, ByteSequenceReader sequences) {
    this.vocabulary = vocabulary;
    this.maxBytes = Math.min(segmentLength, Vocabulary.MAX_BYTES);
    this.sequences = sequences;
    vocabulary.clear();
  }

  @Override
  public int width() {
    return Vocabulary.LABEL_WIDTH;
  }

  @Override
  public int read(BitReader in) throws HuffCorruptException {
    int length = in.readGamma();
    checkLengths(length, vocabulary.totalBytes() + length, in);
    int word = vocabulary.add(length);
    int start = vocabulary.start(word);
    for (int i = 0; i < length; i++) {
      vocabulary.bytes[start + i] = (byte) in.readByte();
    }
    if (!seen.add(new String(vocabulary.bytes, start, length, ISO_8859_1))) {
      throw in.corrupt("label is repeated");
    }
    return word;
  }

  @Override
  public void readList(BitReader in, char[] labels, int count) throws HuffCorruptException {
    for (int i = 0; i < count; i++) {
      labels[i] = (char) read(in);
    }
  }

  @Override
  public void readPackedList(BitReader in, char[] labels, int count) throws HuffException {
    checkLengths(1, count, in);
    in.skipPadding();
    byte[] prefixLengths = readSequence(in, count, "prefix lengths");
    byte[] suffixLengths = readSequence(in, count, "suffix lengths");
    int totalBytes = 0;
    int suffixBytes = 0;
    for (int i = 0; i < count; i++) {
      int length = (prefixLengths[i] & 0xFF) + (suffixLengths[i] & 0xFF);
      totalBytes += length;
      suffixBytes += suffixLengths[i] & 0xFF;
      checkLengths(length, totalBytes, in);
    }
    byte[] suffixes = readSequence(in, suffixBytes, "suffixes");
    for (int i = 0, next = 0; i < count; i++) {
      int suffix = suffixLengths[i] & 0xFF;
      labels[i] = (char) addAfterLast(prefixLengths[i] & 0xFF, suffixes, next, suffix, in);
      next += suffix;
    }
  }

  private byte[] readSequence(BitReader in, int length, String part) throws HuffException {
    byte[] sequence = new byte[length + Vocabulary.WIDE_COPY];
    sequences.read(in, sequence, 0, length, part);
    return sequence;
  }

  /** A strict order rules out repeated words without a look at any but the last. */
  private int addAfterLast(int prefix, byte[] suffixes, int suffixStart, int suffix, BitReader in)
      throws HuffCorruptException {
    int last = vocabulary.size() - 1;
    int lastStart = last < 0 ? 0 : vocabulary.start(last);
    int lastLength = last < 0 ? 0 : vocabulary.length(last);
    if (prefix > lastLength) {
      throw in.corrupt("shared prefix is longer than the word before");
    }
    int byteToBeat = prefix < lastLength ? vocabulary.bytes[lastStart + prefix] & 0xFF : -1;
    if (suffix == 0 || (suffixes[suffixStart] & 0xFF) <= byteToBeat) {
      throw in.corrupt("vocabulary is not in ascending order");
    }
    int word = vocabulary.add(prefix + suffix);
    int start = vocabulary.start(word);
    Vocabulary.copy(vocabulary.bytes, lastStart, vocabulary.bytes, start, prefix);
    Vocabulary.copy(suffixes, suffixStart, vocabulary.bytes, start + prefix, suffix);
    return word;
  }

  private void checkLengths(int wordLength, int totalBytes, BitReader in)
      throws HuffCorruptException {
    if (wordLength > Vocabulary.MAX_WORD_LENGTH) {
      throw in.corrupt("word is longer than 255 bytes");
    }
    if (totalBytes > maxBytes) {
      throw in.corrupt("vocabulary is larger than its segment or than 1 MiB");
    }
  }
}
