package io.huffcodec.model.alphabet;

import io.huffcodec.huffman.header.LabelWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/** A text as word symbols, numbered in the sorted order of its vocabulary. */
public final class WordSymbols {
  private final WordIndex index = new WordIndex();
  private char[] symbols = Empty.CHARS;
  private int count;
  private int[] counts = Empty.INTS;
  private char[] wordOfSymbol = Empty.CHARS;
  private int alphabetSize;

  /** Cuts text into words until it ends or the vocabulary is full, and returns where that is. */
  public int cut(byte[] data, int start, int end) {
    if (symbols.length < end - start) {
      symbols = new char[Bytes.capacityFor(end - start)];
    }
    index.clear(end - start);
    int next = start;
    int cut = 0;
    while (next < end && !index.isFull()) {
      int wordEnd = WordCutter.wordEnd(data, next, end);
      int word = index.find(data, next, wordEnd - next);
      if (word == WordIndex.CROWDED) {
        for (; next < wordEnd; next++) {
          symbols[cut++] = (char) (data[next] & 0xFF);
        }
      } else {
        symbols[cut++] = (char) word;
        next = wordEnd;
      }
    }
    count = cut;
    renumberInSortedOrder();
    return next;
  }

  private void renumberInSortedOrder() {
    int[] countOfWord = new int[index.words.size()];
    for (int i = 0; i < count; i++) {
      countOfWord[symbols[i]]++;
    }
    wordOfSymbol = new char[countOfWord.length];
    alphabetSize = 0;
    for (int word = 0; word < countOfWord.length; word++) {
      if (countOfWord[word] > 0) {
        wordOfSymbol[alphabetSize++] = (char) word;
      }
    }
    WordSorter.sort(index.words, wordOfSymbol, alphabetSize);

    counts = new int[alphabetSize];
    char[] symbolOfWord = new char[countOfWord.length];
    for (int symbol = 0; symbol < alphabetSize; symbol++) {
      counts[symbol] = countOfWord[wordOfSymbol[symbol]];
      symbolOfWord[wordOfSymbol[symbol]] = (char) symbol;
    }
    for (int i = 0; i < count; i++) {
      symbols[i] = symbolOfWord[symbols[i]];
    }
  }

  /** Returns the text's symbols, of which there are {@link #count}. */
  public char[] symbols() {
    return symbols;
  }

  public int count() {
    return count;
  }

  /** Returns how often each symbol occurs, which is at least once. */
  public int[] counts() {
    return counts;
  }

  public LabelWriter labels(ByteSequenceWriter sequences) {
    return new WordLabelWriter(index.words, wordOfSymbol, alphabetSize, sequences);
  }
}
