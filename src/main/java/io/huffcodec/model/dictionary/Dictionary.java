package io.huffcodec.model.dictionary;

import io.huffcodec.model.matches.Content;
import io.huffcodec.model.matches.ShortCodes;
import io.huffcodec.support.bits.Empty;
import org.jspecify.annotations.Nullable;

/** History that stands before every group, and the codes for short matches. Immutable. */
public final class Dictionary {
  public static final int MAX_LENGTH = 1 << 30;

  /** Stands for no dictionary: it has no content, and the stock codes. */
  public static final Dictionary NONE = new Dictionary(Content.NONE, Empty.BYTES, null, 0);

  private final Content content;
  private final @Nullable ShortCodes codes;
  private final int id;

  /** The codes as the file holds them, or nothing for the stock codes. */
  final byte[] tables;

  Dictionary(Content content, byte[] tables, @Nullable ShortCodes codes, int id) {
    this.content = content;
    this.tables = tables;
    this.codes = codes;
    this.id = id;
  }

  public boolean isNone() {
    return content.length() == 0;
  }

  public Content content() {
    return content;
  }

  public ShortCodes codes() {
    return codes != null ? codes : StockCodes.CODES;
  }

  public boolean hasOwnCodes() {
    return codes != null;
  }

  /** Returns the id that block heads carry, which is the file's checksum. */
  public int id() {
    return id;
  }
}
