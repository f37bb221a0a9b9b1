package io.huffcodec.model.columns.cutters;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.huffcodec.support.bits.Bytes;

/** How a text holds its characters. Cutters know only the plain way, and see the others in it. */
enum Spelling {
  /** ASCII and its extensions, with a line feed at the end of a line. */
  PLAIN,

  /** The same with a carriage return alone, as spreadsheets on the Mac write. */
  RETURNS,

  UTF_16LE,
  UTF_16BE;

  private static final int HEAD_BYTES = 256;
  private static final int LINES_BYTES = 4096;

  /** Stands for any character beyond Latin-1. */
  private static final byte LETTER = 'x';

  /** Guesses from the first bytes of a range. In UTF-16, it must start with a whole character. */
  static Spelling of(byte[] data, int start, int end) {
    int units = Math.min(end - start, HEAD_BYTES) / 2;
    int balance = 0;
    for (int i = 0, at = start; i < units; i++, at += 2) {
      balance += (data[at + 1] == 0 ? 1 : 0) - (data[at] == 0 ? 1 : 0);
    }
    if (2 * Math.abs(balance) > units) {
      return balance > 0 ? UTF_16LE : UTF_16BE;
    }
    return hasLoneReturns(data, start, Math.min(end - Bytes.SLACK, start + LINES_BYTES))
        ? RETURNS
        : PLAIN;
  }

  /** Looks at the first two returns, since either could be a stray one. */
  private static boolean hasLoneReturns(byte[] data, int start, int end) {
    int first = Bytes.indexOf(data, start, end, '\r');
    int second = Bytes.indexOf(data, first + 1, end, '\r');
    return second < end
        && data[second + 1] != '\n'
        && Bytes.indexOf(data, first, second, '\n') == second;
  }

  /** Returns the bytes of a character. */
  int width() {
    return this == UTF_16LE || this == UTF_16BE ? 2 : 1;
  }

  /** Fills {@code plain} with one byte for each of {@code count} characters. */
  void toPlain(byte[] data, int start, byte[] plain, int count) {
    if (width() == 2) {
      int low = this == UTF_16LE ? 0 : 1;
      for (int i = 0, at = start; i < count; i++, at += 2) {
        plain[i] = data[at + 1 - low] == 0 ? data[at + low] : LETTER;
      }
    } else {
      System.arraycopy(data, start, plain, 0, count);
      for (int i = 0; this == RETURNS && i < count; i++) {
        plain[i] = plain[i] == '\r' ? (byte) '\n' : plain[i];
      }
    }
  }

  /** Returns a cutter for text of this spelling, given one for plain text. */
  Cutter wrap(Cutter plain) {
    return this == PLAIN ? plain : new RespelledCutter(this, plain);
  }
}
