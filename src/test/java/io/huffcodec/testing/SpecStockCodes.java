package io.huffcodec.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the stock codes from the spec's own listing, which is in the compact header format. */
public final class SpecStockCodes {
  public static final List<SpecCode> CODES = new SpecStockCodes(listing()).readAll();

  private static final int SYMBOLS = 256;

  private final String bits;
  private int position;

  private SpecStockCodes(byte[] tables) {
    this.bits = new Wire().bytes(tables).toString();
  }

  private static byte[] listing() {
    try {
      String spec = Files.readString(Path.of("spec", "format.md"));
      String section = spec.substring(spec.indexOf("### 9.3 Stock codes"));
      return HexFormat.of().parseHex(section.split("```(text)?", 3)[1].replaceAll("\\s", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<SpecCode> readAll() {
    List<SpecCode> codes = Stream.generate(this::readTable).limit(5).toList();
    require(position == bits.length(), "end");
    return codes;
  }

  private SpecCode readTable() {
    require(read(8) == 9, "header format");
    SpecCode levelCode = SpecCode.huffman(8, readShape()).canonical();
    // The packed list is one run: a gap of 1 and a length of 256, each as gamma.
    require(read(1) == 1 && read(17) == SYMBOLS, "list");
    List<Integer> levels = new ArrayList<>();
    while (levels.size() < SYMBOLS) {
      int start = position;
      while (!levelCode.symbols().containsKey(bits.substring(start, position))) {
        position++;
      }
      levels.add((int) levelCode.symbols().get(bits.substring(start, position)).charAt(0));
    }
    require(read(-position & 7) == 0 && read(16) == 0x8002, "count");
    NavigableMap<String, String> symbols = new TreeMap<>();
    for (int level = 1, next = 0; symbols.size() < SYMBOLS; level++, next *= 2) {
      for (int label = 0; label < SYMBOLS; label++) {
        if (levels.get(label) == level) {
          symbols.put(Wire.binary(next++, level), Character.toString(label));
        }
      }
    }
    return new SpecCode(8, symbols);
  }

  /** Returns the count of leaves on each level that has any. */
  private NavigableMap<String, Long> readShape() {
    NavigableMap<String, Long> leaves = new TreeMap<>();
    for (int level = 1, nodes = 2; nodes > 0; level++) {
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(nodes - 1);
      int count = read(width);
      count += nodes == 1 << width && count == nodes - 1 ? read(1) : 0;
      if (count > 0) {
        leaves.put(Character.toString(level), (long) count);
      }
      nodes = 2 * (nodes - count);
    }
    return leaves;
  }

  private int read(int width) {
    position += width;
    return Integer.parseInt("0" + bits.substring(position - width, position), 2);
  }

  private static void require(boolean holds, String field) {
    if (!holds) {
      throw new IllegalStateException("the spec's stock codes have an unexpected " + field);
    }
  }
}
