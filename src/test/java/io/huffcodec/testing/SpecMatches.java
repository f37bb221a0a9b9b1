package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A matches segment as the spec describes it, with no check, so that bad ones can be made. */
public final class SpecMatches {
  public static final int NEW = 3;

  // The sequences, in their order in the segment, with a char for each byte.
  public final StringBuilder literals = new StringBuilder();
  public final StringBuilder tokens = new StringBuilder();
  public final StringBuilder runExtras = new StringBuilder();
  public final StringBuilder lengthExtras = new StringBuilder();
  public final StringBuilder offsetCodes = new StringBuilder();

  /** In the order in which they are read. */
  public final StringBuilder rawBits = new StringBuilder();

  // The two kinds of context of each literal.
  final StringBuilder bytesBefore = new StringBuilder();
  final StringBuilder places = new StringBuilder();

  private final List<Integer> recent = new ArrayList<>(List.of(1, 2, 4));
  private final StringBuilder block;
  private final int windowStart;
  private final int start;
  final boolean relative;
  private int run;

  /** Starts a segment that follows these bytes of its block. */
  public SpecMatches(String before, boolean relative) {
    this("", before, relative);
  }

  /** Starts a segment whose history is a dictionary's content and a window. */
  public SpecMatches(String content, String window, boolean relative) {
    this.block = new StringBuilder(content + window);
    this.windowStart = content.length();
    this.start = block.length();
    this.relative = relative;
  }

  public static SpecMatches plain(String firstLiterals) {
    return new SpecMatches("", false).literals(firstLiterals);
  }

  public SpecMatches literals(String text) {
    for (int i = 0; i < text.length(); i++) {
      char value = text.charAt(i);
      boolean hasBase = relative && recent.get(0) <= block.length() - windowStart;
      literals.append((char) ((value - (hasBase ? before(recent.get(0)) : 0)) & 0xFF));
      bytesBefore.append(block.length() > windowStart ? before(1) : (char) 0);
      places.append((char) ((block.length() - start) % 16));
      block.append(value);
    }
    run += text.length();
    return this;
  }

  /** Adds a match with a new offset. */
  public SpecMatches match(int length, int offset) {
    int n = 0;
    while (offset / 8 >= (2 << n) - 1) {
      n++;
    }
    offsetCodes.append((char) (8 * n + offset % 8));
    rawBits.append(new StringBuilder(Wire.binary(offset / 8 - ((1 << n) - 1), n)).reverse());
    recent.remove(2);
    return add(length, NEW, offset);
  }

  /** Adds a match with a recent offset. */
  public SpecMatches again(int length, int source) {
    return add(length, source, recent.remove(source));
  }

  public int recent(int source) {
    return recent.get(source);
  }

  private SpecMatches add(int length, int source, int offset) {
    tokens.append((char) (Math.min(run, 3) + 4 * Math.min(length - 2, 15) + 64 * source));
    addExtra(run - 3, runExtras);
    addExtra(length - 17, lengthExtras);
    recent.add(0, offset);
    for (int i = 0; i < length; i++) {
      block.append(before(offset));
    }
    run = 0;
    return this;
  }

  /** Where there is no such byte, a lax decoder would find a zero. */
  private char before(int offset) {
    return offset < 1 || offset > block.length() ? 0 : block.charAt(block.length() - offset);
  }

  private static void addExtra(int value, StringBuilder extras) {
    if (value >= 255) {
      extras.append(new String(Wire.of(255).u24(value).toBytes(), ISO_8859_1));
    } else if (value >= 0) {
      extras.append((char) value);
    }
  }

  /** Returns the block's bytes so far. */
  public String decoded() {
    return block.toString();
  }

  /** Returns the bytes of this segment alone. */
  public String given() {
    return block.substring(start);
  }

  /** Returns the segment, with stored sequences. */
  public Wire toWire() {
    return toWire(block.length() - start, Wire::stored);
  }

  public Wire toWire(int length, Function<String, Wire> coder) {
    List<StringBuilder> sequences = List.of(literals, tokens, runExtras, lengthExtras, offsetCodes);
    Wire segment = Wire.of(8, relative ? 1 : 0).varint(length);
    sequences.forEach(sequence -> segment.varint(sequence.length()));
    for (StringBuilder sequence : sequences) {
      segment.add(sequence.isEmpty() ? new Wire() : coder.apply(sequence.toString()));
    }
    return segment.add(packedRawBits());
  }

  Wire packedRawBits() {
    Wire packed = new Wire();
    for (byte value : new Wire().bits(rawBits.toString()).toBytes()) {
      packed.u8(Integer.reverse(value) >>> 24);
    }
    return packed;
  }
}
