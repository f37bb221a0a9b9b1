package io.huffcodec.cli.inspection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.cli.console.Escapes;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Quotes the start or the end of some bytes, which a string holds one to a char. UTF-8 is shown as
 * text where that is safe and the output can hold it. All else is escaped as in a label.
 */
final class Excerpts {
  private static final int MAX_CHARACTERS = 24;
  private static final int MAX_CHARACTER_BYTES = 4;

  /** One letter, mark, number, punctuation mark, symbol or space that is beyond ASCII. */
  private static final Pattern VISIBLE =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}&&[^\\p{ASCII}\\x{FFFD}]]");

  private final CharsetEncoder output;

  Excerpts(Charset output) {
    this.output = output.newEncoder();
  }

  String start(String bytes) {
    List<String> all = characters(bytes);
    int end = Math.min(all.size(), MAX_CHARACTERS);
    return quoted(all.subList(0, end)) + (end < all.size() ? "..." : "");
  }

  String end(String bytes) {
    List<String> all = characters(bytes);
    int start = Math.max(all.size() - MAX_CHARACTERS, 0);
    return (start > 0 ? "..." : "") + quoted(all.subList(start, all.size()));
  }

  /**
   * Returns where the visible character that holds byte {@code index} starts, or else the index.
   */
  static int characterStart(String bytes, int index) {
    for (int at = Math.max(index - MAX_CHARACTER_BYTES + 1, 0); at < index; at++) {
      if (at + visibleLength(bytes, at) > index) {
        return at;
      }
    }
    return index;
  }

  private static String quoted(List<String> characters) {
    return "'" + String.join("", characters) + "'";
  }

  /** Returns what is shown for each character, or for each byte that is not part of one. */
  private List<String> characters(String bytes) {
    List<String> shown = new ArrayList<>();
    for (int at = 0; at < bytes.length(); ) {
      String character = bytes.substring(at, at + Math.max(visibleLength(bytes, at), 1));
      if (character.length() > 1 && output.canEncode(decode(character))) {
        shown.add(decode(character));
      } else {
        String label = Escapes.label(character);
        shown.add(label.substring(1, label.length() - 1));
      }
      at += character.length();
    }
    return shown;
  }

  /** Returns the bytes of the visible character at {@code at}, or 0 if none starts there. */
  private static int visibleLength(String bytes, int at) {
    int leadingOnes = Integer.numberOfLeadingZeros(~bytes.charAt(at) << 24);
    boolean isVisible =
        at + leadingOnes <= bytes.length()
            && VISIBLE.matcher(decode(bytes.substring(at, at + leadingOnes))).matches();
    return isVisible ? leadingOnes : 0;
  }

  private static String decode(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }
}
