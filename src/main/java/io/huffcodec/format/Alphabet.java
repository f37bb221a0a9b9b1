package io.huffcodec.format;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How the encoder cuts bytes into symbols. Readers accept every alphabet without being told.
 *
 * @since 1.0.0
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Alphabet {
  /** The families of alphabets. Later releases may add more. */
  public enum Kind {
    /** See {@link Alphabet#AUTO}. */
    AUTO,
    /** See {@link Alphabet#BYTES}. */
    BYTES,
    /** See {@link Alphabet#bits}. */
    BITS,
    /** See {@link Alphabet#WORDS}. */
    WORDS,
    /** See {@link Alphabet#planes}. */
    PLANES
  }

  /** Bytes at low effort; at higher effort, whichever suits each block. The default. */
  public static final Alphabet AUTO = new Alphabet(Kind.AUTO, 0);

  /** Each byte is a symbol. The fastest. */
  public static final Alphabet BYTES = new Alphabet(Kind.BYTES, 0);

  /** Each word is a symbol. Suits long prose, and accepts any bytes. */
  public static final Alphabet WORDS = new Alphabet(Kind.WORDS, 0);

  private static final int MAX_WIDTH = 16;

  private final Kind kind;
  private final int width;

  private Alphabet(Kind kind, int width) {
    this.kind = kind;
    this.width = width;
  }

  /**
   * Returns the alphabet whose symbols are groups of bits.
   *
   * @param symbolBits bits in a symbol, from 1 to 16
   * @return the alphabet
   * @throws IllegalArgumentException if the width is out of range
   */
  public static Alphabet bits(int symbolBits) {
    if (symbolBits < 1 || symbolBits > MAX_WIDTH) {
      throw new IllegalArgumentException("bits:K needs K from 1 to 16, not " + symbolBits);
    }
    return new Alphabet(Kind.BITS, symbolBits);
  }

  /**
   * Returns the alphabet with a code for each byte position of fixed-size records. It suits sampled
   * numbers, audio and model weights.
   *
   * @param recordBytes bytes in a record, from 2 to 16
   * @return the alphabet
   * @throws IllegalArgumentException if the width is out of range
   */
  public static Alphabet planes(int recordBytes) {
    if (recordBytes < 2 || recordBytes > MAX_WIDTH) {
      throw new IllegalArgumentException("planes:N needs N from 2 to 16, not " + recordBytes);
    }
    return new Alphabet(Kind.PLANES, recordBytes);
  }

  /**
   * Finds an alphabet by name, ignoring case.
   *
   * @param name {@code auto}, {@code bytes}, {@code bits:K}, {@code words} or {@code planes:N}
   * @return the alphabet
   * @throws IllegalArgumentException if no alphabet has that name
   */
  public static Alphabet parse(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (Alphabet plain : List.of(AUTO, BYTES, WORDS)) {
      if (plain.toString().equals(lower)) {
        return plain;
      }
    }
    if (lower.matches("(bits|planes):[0-9]{1,9}")) {
      int width = Integer.parseInt(lower.substring(lower.indexOf(':') + 1));
      return lower.startsWith("bits") ? bits(width) : planes(width);
    }
    throw new IllegalArgumentException(
        "unknown alphabet '" + name + "'; choose from auto, bytes, bits:K, words, planes:N");
  }

  /**
   * Returns the family.
   *
   * @return the family
   */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the number in the alphabet's name.
   *
   * @return K of {@code bits:K}, N of {@code planes:N}, and otherwise 0
   */
  public int width() {
    return width;
  }

  /** Tells whether the other has the same name. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet that && kind == that.kind && width == that.width;
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the name that {@link #parse} accepts. */
  @Override
  public String toString() {
    String family = kind.name().toLowerCase(Locale.ROOT);
    return width == 0 ? family : family + ":" + width;
  }
}
