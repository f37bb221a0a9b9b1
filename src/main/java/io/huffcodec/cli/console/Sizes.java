package io.huffcodec.cli.console;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Byte counts as people write them. Every unit is a power of 1,024. */
public final class Sizes {
  private static final String UNITS = "KMGT";

  private Sizes() {}

  /** Reads sizes like {@code 4096}, {@code 64k}, {@code 1MB} and {@code 2GiB}. */
  public static long parse(String text) {
    Matcher size =
        Pattern.compile("([0-9]+)(?:([KMGT])(?:I?B)?|B)?").matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a size like 4096, 64K, 8M or 1G");
    }
    int shift = size.group(2) == null ? 0 : 10 * (UNITS.indexOf(size.group(2)) + 1);
    BigInteger bytes = new BigInteger(size.group(1)).shiftLeft(shift);
    if (bytes.bitLength() >= Long.SIZE) {
      throw new IllegalArgumentException("'" + text + "' is too large");
    }
    return bytes.longValue();
  }

  static String format(long bytes) {
    int power = Math.min(UNITS.length(), (63 - Long.numberOfLeadingZeros(bytes | 1)) / 10);
    if (power == 0) {
      return bytes + " B";
    }
    double scaled = Math.scalb((double) bytes, -10 * power);
    return String.format(Locale.ROOT, "%.1f %ciB", scaled, UNITS.charAt(power - 1));
  }

  public static String percent(long part, long whole) {
    return whole == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
  }
}
