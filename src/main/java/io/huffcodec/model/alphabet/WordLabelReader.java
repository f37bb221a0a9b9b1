package io.huffcodec.model.alphabet;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.huffman.header.LabelReader;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;

/** Reads the words of one table into a vocabulary. A label is its word's number there. */
public final class WordLabelReader implements LabelReader {
  /** To find a repeated word by sorting: its number, its key, and room to merge the keys. */
  private static final int SORT_BYTES_PER_WORD = Character.BYTES + 2 * Long.BYTES;

  private final Vocabulary vocabulary;
  private final ByteSequenceReader sequences;
  private final Account entryMemory;
  private final Account textMemory;
  private final Account passingMemory;
  private int maxBytes;
  private boolean isInOrder;

  public WordLabelReader(Vocabulary vocabulary, ByteSequenceReader sequences, MemoryBudget budget) {
    this.vocabulary = vocabulary;
    this.sequences = sequences;
    this.entryMemory = budget.newAccount();
    this.textMemory = budget.newAccount();
    this.passingMemory = budget.newAccount();
  }

  /** Returns the most that it claims for {@code words} in a segment of up to {@code length}. */
  public static long mostBytes(int words, int length) {
    int bytes = Math.min(length, Vocabulary.MAX_BYTES);
    return Vocabulary.entryBytes(words)
        + Vocabulary.textBytes(bytes)
        + Math.max((long) SORT_BYTES_PER_WORD * words, packedBytes(words, bytes));
  }

  private static long packedBytes(int words, int suffixBytes) {
    return 2L * words + suffixBytes + 3 * 2 * Vocabulary.WIDE_COPY;
  }

  /** Starts a vocabulary, which may not be larger than the segment that it serves. */
  public WordLabelReader start(int segmentLength) {
    maxBytes = Math.min(segmentLength, Vocabulary.MAX_BYTES);
    isInOrder = false;
    vocabulary.clear();
    return this;
  }

  @Override
  public int width() {
    return Vocabulary.LABEL_WIDTH;
  }

  @Override
  public int read(BitReader in) throws HuffException {
    int length = in.readGamma();
    checkLengths(length, vocabulary.totalBytes() + length, in);
    claim(vocabulary.size() + 1, vocabulary.totalBytes() + length, in);
    int word = vocabulary.add(length);
    int start = vocabulary.start(word);
    for (int i = 0; i < length; i++) {
      vocabulary.bytes[start + i] = (byte) in.readByte();
    }
    return word;
  }

  @Override
  public void readList(BitReader in, char[] labels, int count) throws HuffException {
    for (int i = 0; i < count; i++) {
      labels[i] = (char) read(in);
    }
  }

  @Override
  public void readPackedList(BitReader in, char[] labels, int count) throws HuffException {
    checkLengths(1, count, in);
    in.skipPadding();
    passingMemory.claim(packedBytes(count, 0), in.offset());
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
    passingMemory.claim(packedBytes(count, suffixBytes), in.offset());
    claim(count, totalBytes, in);
    isInOrder = true;
    byte[] suffixes = readSequence(in, suffixBytes, "suffixes");
    for (int i = 0, next = 0; i < count; i++) {
      int suffix = suffixLengths[i] & 0xFF;
      labels[i] = (char) addAfterLast(prefixLengths[i] & 0xFF, suffixes, next, suffix, in);
      next += suffix;
    }
  }

  @Override
  public void finish(BitReader in) throws HuffException {
    if (isInOrder) {
      return;
    }
    passingMemory.claim((long) SORT_BYTES_PER_WORD * vocabulary.size(), in.offset());
    char[] words = new char[vocabulary.size()];
    for (int word = 0; word < words.length; word++) {
      words[word] = (char) word;
    }
    if (!WordSorter.sort(vocabulary, words, words.length)) {
      throw in.corrupt("label is repeated");
    }
  }

  private void claim(int words, int totalBytes, BitReader in) throws HuffLimitException {
    entryMemory.claim(Vocabulary.entryBytes(words), in.offset());
    textMemory.claim(Vocabulary.textBytes(totalBytes), in.offset());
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
