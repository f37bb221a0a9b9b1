package io.huffcodec.model.dictionary;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.ShortCodes;
import io.huffcodec.model.matches.search.DictionaryPositions;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import org.jspecify.annotations.Nullable;

/** History that stands before every group, and the codes for short matches. Immutable. */
public final class Dictionary {
  public static final int MAX_LENGTH = 1 << 30;

  /** Stands for no dictionary: it has no content, and the stock codes. */
  public static final Dictionary NONE =
      new Dictionary(DictionaryContent.NONE, Empty.BYTES, null, 0);

  private final DictionaryContent content;
  private final DictionaryPositions positions;
  private final @Nullable ShortCodes codes;
  private final int id;

  /** Made on demand, since hashing takes a second for each gigabyte. */
  private volatile @Nullable Integer binding;

  /** The codes as the file holds them, or nothing for the stock codes. */
  final byte[] tables;

  Dictionary(DictionaryContent content, byte[] tables, @Nullable ShortCodes codes, int id) {
    this.content = content;
    this.positions = new DictionaryPositions(content);
    this.tables = tables;
    this.codes = codes;
    this.id = id;
  }

  public boolean isNone() {
    return content.length() == 0;
  }

  public DictionaryContent content() {
    return content;
  }

  public DictionaryPositions positions() {
    return positions;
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

  /** Tells whether it is content alone, and so perhaps one of many versions of a file. */
  public boolean isRaw() {
    return !isNone() && codes == null;
  }

  /** Returns what version 1 mixes into the checksums of a bound group. */
  public int binding() {
    Integer known = binding;
    if (known == null) {
      known = Bytes.getInt(content.sha256(), 0);
      binding = known;
    }
    return known;
  }
}
