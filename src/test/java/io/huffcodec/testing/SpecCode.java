package io.huffcodec.testing;

import io.huffcodec.format.HeaderFormat;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A code, and its tables and payloads as the spec describes them. A symbol is a string: one char
 * for a number, or a char for each byte of a word.
 *
 * @param width W, or {@link #WORDS}
 * @param symbols by codeword, which sorts them from left to right
 */
public record SpecCode(int width, NavigableMap<String, String> symbols) {
  public static final int WORDS = 0;

  /** Takes symbols and codewords in turn. */
  public static SpecCode of(int width, String... pairs) {
    NavigableMap<String, String> symbols = new TreeMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      symbols.put(pairs[i + 1], pairs[i]);
    }
    return new SpecCode(width, symbols);
  }

  public static List<String> chars(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }

  /** Huffman's algorithm on a plain heap, with the spec's ties. */
  public static SpecCode huffman(int width, List<String> text) {
    NavigableMap<String, Long> weights = new TreeMap<>();
    text.forEach(symbol -> weights.merge(symbol, 1L, Long::sum));
    return huffman(width, weights);
  }

  public static SpecCode huffman(int width, NavigableMap<String, Long> weights) {
    record Tree(long weight, int age, Map<String, String> symbols) {}
    PriorityQueue<Tree> heap =
        new PriorityQueue<>(Comparator.comparingLong(Tree::weight).thenComparingInt(Tree::age));
    weights.forEach(
        (symbol, weight) -> heap.add(new Tree(weight, heap.size(), Map.of("", symbol))));
    for (int age = heap.size(); heap.size() > 1; age++) {
      Tree left = heap.remove();
      Tree right = heap.remove();
      Map<String, String> joined = new HashMap<>();
      left.symbols.forEach((path, symbol) -> joined.put("0" + path, symbol));
      right.symbols.forEach((path, symbol) -> joined.put("1" + path, symbol));
      heap.add(new Tree(left.weight + right.weight, age, joined));
    }
    return new SpecCode(width, new TreeMap<>(heap.remove().symbols));
  }

  /** Returns the canonical code with the same lengths, and labels that ascend within a level. */
  public SpecCode canonical() {
    NavigableMap<String, String> canonical = new TreeMap<>();
    NavigableMap<String, String> codewords = codewords();
    long next = 0;
    for (int level = 1; level <= height(); level++, next *= 2) {
      for (Map.Entry<String, String> leaf : codewords.entrySet()) {
        if (leaf.getValue().length() == level) {
          canonical.put(Wire.binary(next++, level), leaf.getKey());
        }
      }
    }
    return new SpecCode(width, canonical);
  }

  /** Returns this code if the format holds any tree, and otherwise its canonical form. */
  public SpecCode heldBy(HeaderFormat format) {
    return switch (format) {
      case SCHWARTZ_KALLICK, BASE1, BASE2, COMPACT -> canonical();
      default -> this;
    };
  }

  public NavigableMap<String, String> codewords() {
    NavigableMap<String, String> codewords = new TreeMap<>();
    symbols.forEach((codeword, symbol) -> codewords.put(symbol, codeword));
    return codewords;
  }

  public int height() {
    return symbols.keySet().stream().mapToInt(String::length).max().orElseThrow();
  }

  public String encode(List<String> text) {
    return text.stream().map(codewords()::get).collect(Collectors.joining());
  }

  public Wire oneStream(List<String> text) {
    return Wire.of(1).bits(encode(text)).pad();
  }

  public Wire fourStreams(List<String> text) {
    Wire sizes = Wire.of(2);
    Wire streams = new Wire();
    for (int s = 0; s < 4; s++) {
      List<String> quarter = text.subList(s * text.size() / 4, (s + 1) * text.size() / 4);
      byte[] stream = new Wire().bits(encode(quarter)).toBytes();
      for (byte value : stream) {
        streams.u8(Integer.reverse(value) >>> 24);
      }
      if (s < 3) {
        sizes.u24(stream.length);
      }
    }
    return sizes.add(streams);
  }

  /** Needs a canonical code and 256 symbols or more. */
  public Wire lanes(List<String> text) {
    Map<String, String> codewords = codewords();
    int coded = text.size() - 256;
    StringBuilder[] bits = new StringBuilder[128];
    for (int lane = 0; lane < 128; lane++) {
      bits[lane] = new StringBuilder();
      for (int i = lane; i < coded; i += 128) {
        bits[lane].append(codewords.get(text.get(i)));
      }
      bits[lane].append(Wire.binary(text.get(coded + 2 * lane + 1).charAt(0), 8));
      bits[lane].append(Wire.binary(text.get(coded + 2 * lane).charAt(0), 8));
    }
    Wire payload = Wire.of(3);
    int[] taken = new int[128];
    int[] used = new int[128];
    for (int lane = 0; lane < 128; lane++) {
      taken[lane] = bits[lane].length() % 16;
      payload.u16(Integer.parseInt("1" + bits[lane].substring(0, taken[lane]), 2));
    }
    for (int i = -128; i < coded; i++) {
      int lane = Math.floorMod(i, 128);
      used[lane] += i < 0 ? 0 : codewords.get(text.get(i)).length();
      if (taken[lane] - used[lane] < 16) {
        payload.u16(Integer.parseInt(bits[lane], taken[lane], taken[lane] + 16, 2));
        taken[lane] += 16;
      }
    }
    return payload;
  }

  /** Returns a header-format id, table and count. */
  public Wire header(HeaderFormat format, int count) {
    Wire header = Wire.of(SpecCodeTables.id(format)).add(SpecCodeTables.table(format, this)).pad();
    return format == HeaderFormat.POSTORDER ? header.text(count + "\n") : header.varint(count);
  }

  /** Returns the spec's "coded symbols", in one stream. */
  public Wire coded(HeaderFormat format, List<String> text) {
    return header(format, text.size()).add(oneStream(text));
  }
}
