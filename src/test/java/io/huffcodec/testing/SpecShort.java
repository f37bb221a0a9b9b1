package io.huffcodec.testing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the literals and matches of a {@link SpecMatches} as a short segment, with no check. */
public final class SpecShort {
  private static final int LITERALS = 0;
  private static final int TOKENS = 1;
  private static final int RUN_EXTRAS = 2;
  private static final int LENGTH_EXTRAS = 3;
  private static final int OFFSET_CODES = 4;
  private static final int END_TOKEN = 0xC0;

  private final Wire segment = Wire.of(0x0B);
  private final List<? extends Map<String, String>> codewords;

  // What is still to be written.
  private final List<StringBuilder> sequences;
  private final StringBuilder rawBits;

  private SpecShort(SpecMatches from, List<SpecCode> codes) {
    this.codewords = codes.stream().map(SpecCode::codewords).toList();
    this.sequences =
        Stream.of(from.literals, from.tokens, from.runExtras, from.lengthExtras, from.offsetCodes)
            .map(StringBuilder::new)
            .toList();
    this.rawBits = new StringBuilder(from.rawBits);
  }

  public static Wire of(SpecMatches matches, List<SpecCode> codes) {
    return unpadded(matches, codes).pad();
  }

  public static Wire unpadded(SpecMatches matches, List<SpecCode> codes) {
    SpecShort writer = new SpecShort(matches, codes);
    while (!writer.sequences.get(TOKENS).isEmpty()) {
      writer.writeMatch();
    }
    int run = writer.sequences.get(LITERALS).length();
    writer.write(TOKENS, END_TOKEN + Math.min(run, 3));
    if (run >= 3) {
      writer.writeExtra(RUN_EXTRAS, run - 3);
    }
    writer.moveLiterals(run);
    return writer.segment;
  }

  private void writeMatch() {
    int token = move(TOKENS);
    moveLiterals(token % 4 + (token % 4 == 3 ? moveExtra(RUN_EXTRAS) : 0));
    if (token / 4 % 16 == 15) {
      moveExtra(LENGTH_EXTRAS);
    }
    if (token / 64 == SpecMatches.NEW) {
      int n = move(OFFSET_CODES) / 8;
      segment.bits(new StringBuilder(rawBits.substring(0, n)).reverse().toString());
      rawBits.delete(0, n);
    }
  }

  private void moveLiterals(int run) {
    for (int i = 0; i < run; i++) {
      move(LITERALS);
    }
  }

  private int moveExtra(int sequence) {
    int extra = take(sequence);
    if (extra == 255) {
      extra = take(sequence) + (take(sequence) << 8) + (take(sequence) << 16);
    }
    writeExtra(sequence, extra);
    return extra;
  }

  private void writeExtra(int sequence, int extra) {
    write(sequence, Math.min(extra, 255));
    if (extra >= 255) {
      segment.bits(extra, 24);
    }
  }

  private int move(int sequence) {
    int value = take(sequence);
    write(sequence, value);
    return value;
  }

  private int take(int sequence) {
    int value = sequences.get(sequence).charAt(0);
    sequences.get(sequence).deleteCharAt(0);
    return value;
  }

  private void write(int sequence, int value) {
    segment.bits(codewords.get(sequence).get(Character.toString(value)));
  }
}
