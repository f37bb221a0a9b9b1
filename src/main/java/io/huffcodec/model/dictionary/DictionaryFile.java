package io.huffcodec.model.dictionary;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.model.matches.ShortCodes;
import io.huffcodec.model.trained.FileSignature;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The file form of a dictionary. */
public final class DictionaryFile {
  private static final FileSignature SIGNATURE = new FileSignature('D', "dictionary file");
  private static final int MAX_TABLES_BYTES = 4096;

  // The fields of the head: the signature, and the lengths of the tables and the content.
  private static final int TABLES_LENGTH_AT = FileSignature.BYTES;
  private static final int CONTENT_LENGTH_AT = TABLES_LENGTH_AT + Character.BYTES;
  private static final int HEAD_BYTES = CONTENT_LENGTH_AT + Integer.BYTES;

  private DictionaryFile() {}

  /**
   * Copies some content, and gives it its id.
   *
   * @param tables five that a trainer has written, or none for the stock codes
   */
  public static Dictionary create(ByteBuffer source, byte[] tables) {
    int length = source.remaining();
    if (length < 1 || length > Dictionary.MAX_LENGTH) {
      throw new IllegalArgumentException("a dictionary holds from 1 byte to 1 GiB, not " + length);
    }
    byte[] bytes = new byte[length + Bytes.SLACK];
    source.duplicate().get(bytes, 0, length);
    ShortCodes codes = tables.length == 0 ? null : parseOwnCodes(tables);
    return new Dictionary(
        new DictionaryContent(bytes, length), tables, codes, checksum(tables, bytes, length));
  }

  public static void write(Dictionary dictionary, OutputStream out) throws IOException {
    out.write(head(dictionary.tables.length, dictionary.content().length()));
    out.write(dictionary.tables.clone());
    dictionary.content().writeTo(out);
    byte[] checksum = new byte[Integer.BYTES];
    Bytes.putInt(checksum, 0, dictionary.id());
    out.write(checksum);
  }

  public static boolean hasMagic(byte[] first) {
    return SIGNATURE.hasMagic(first);
  }

  /** Reads a dictionary file, which must be all that the source holds. */
  public static Dictionary read(InputStream source) throws IOException {
    byte[] head = source.readNBytes(HEAD_BYTES);
    SIGNATURE.check(head);
    if (head.length < HEAD_BYTES) {
      throw new HuffTruncatedException("dictionary file is cut short", head.length);
    }
    int tablesLength = Bytes.getChar(head, TABLES_LENGTH_AT);
    int length = Bytes.getInt(head, CONTENT_LENGTH_AT);
    if (tablesLength > MAX_TABLES_BYTES || length < 1 || length > Dictionary.MAX_LENGTH) {
      throw new HuffCorruptException("dictionary file has a length out of range", TABLES_LENGTH_AT);
    }
    byte[] tables = source.readNBytes(tablesLength);
    // This allocates as the bytes arrive, since the stated length may be false.
    byte[] rest = source.readNBytes(length + Integer.BYTES + 1);
    long end = (long) HEAD_BYTES + tables.length + Math.min(rest.length, length + Integer.BYTES);
    if (rest.length < length + Integer.BYTES) {
      throw new HuffTruncatedException("dictionary file is cut short", end);
    }
    if (rest.length > length + Integer.BYTES) {
      throw new HuffCorruptException("dictionary file has bytes after its checksum", end);
    }
    int id = checksum(tables, rest, length);
    if (id != Bytes.getInt(rest, length)) {
      throw new HuffCorruptException("dictionary file fails its checksum", end - Integer.BYTES);
    }
    DictionaryContent content =
        new DictionaryContent(Arrays.copyOf(rest, length + Bytes.SLACK), length);
    return new Dictionary(content, tables, tablesLength == 0 ? null : parseCodes(tables), id);
  }

  private static byte[] head(int tablesLength, int contentLength) {
    byte[] head = SIGNATURE.startArray(HEAD_BYTES);
    Bytes.putChar(head, TABLES_LENGTH_AT, (char) tablesLength);
    Bytes.putInt(head, CONTENT_LENGTH_AT, contentLength);
    return head;
  }

  private static int checksum(byte[] tables, byte[] content, int length) {
    CRC32C crc = new CRC32C();
    crc.update(head(tables.length, length), 0, HEAD_BYTES);
    crc.update(tables, 0, tables.length);
    crc.update(content, 0, length);
    return (int) crc.getValue();
  }

  private static ShortCodes parseCodes(byte[] tables) throws HuffException {
    BitReader in = new BitReader();
    in.reset(Arrays.copyOf(tables, tables.length + Bytes.SLACK), tables.length, HEAD_BYTES);
    ShortCodes codes = new ShortCodes(in);
    if (in.position() != tables.length) {
      throw in.corrupt("dictionary file has bytes after its codes");
    }
    return codes;
  }

  static ShortCodes parseOwnCodes(byte[] tables) {
    try {
      return parseCodes(tables);
    } catch (HuffException e) {
      throw new IllegalStateException("this library wrote the codes", e);
    }
  }
}
