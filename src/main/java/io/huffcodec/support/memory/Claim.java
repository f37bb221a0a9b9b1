package io.huffcodec.support.memory;

/** The most that a reader claims for a purpose. Kinds that share memory name the same purpose. */
public record Claim(Purpose purpose, long bytes) {
  public enum Purpose {
    BODY,
    /** A block's decoded bytes, or its window. */
    OUTPUT,
    BYTE_TABLES,
    WIDE_TABLES,
    NUMBER_LABELS,
    VOCABULARY,
    PLANES,
    MATCHES,
    DEALS,
    COLUMNS,
    LINKS
  }
}
