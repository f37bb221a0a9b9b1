package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/** Finds the ends of quoted strings, and shows a cutter what is inside them. */
final class Quotes {
  private Quotes() {}

  /**
   * Returns the index of the quote that closes a string, or else that of the end of its line. The
   * caller goes on from there in either case, which keeps it linear.
   */
  static int closing(byte[] text, int opening, int limit) {
    int quote = text[opening];
    for (int at = opening; ; ) {
      at = Bytes.indexOfEither(text, at + 1, quote, '\n');
      int backslashes = 0;
      while (text[at - 1 - backslashes] == '\\') {
        backslashes++;
      }
      if (text[at] == '\n' || backslashes % 2 == 0) {
        return Math.min(at, limit);
      }
    }
  }

  /**
   * Overwrites the escapes in a string with bytes that a cutter takes for what they stand for. Each
   * keeps its length: a quote goes to the outside of what it encloses, beside a blank.
   */
  static void unescape(byte[] text, int from, int to, int quote) {
    boolean opens = true;
    for (int at = from; at < to - 1; ) {
      byte next = text[at + 1];
      if (text[at] != '\\' && (text[at] != quote || next != quote)) {
        at++;
        continue;
      }
      if (next == '"') {
        text[at] = (byte) (opens ? '"' : ' ');
        text[at + 1] = (byte) (opens ? ' ' : '"');
        opens = !opens;
      } else if (next == '\\' && at + 3 < to && text[at + 2] == '\\') {
        // What is escaped twice belongs to a string within the string.
        Arrays.fill(text, at, at + 4, (byte) '_');
      } else if (next == 'n' || next == 'r' || next == 't') {
        Arrays.fill(text, at, at + 2, (byte) ' ');
      }
      at += 2;
    }
  }
}
