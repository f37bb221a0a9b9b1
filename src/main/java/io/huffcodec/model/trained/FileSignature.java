package io.huffcodec.model.trained;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.format.NotHuffException;
import java.util.Arrays;

/** The magic and the version, with which a table file or a dictionary file starts. */
public final class FileSignature {
  public static final int BYTES = 6;

  private static final int VERSION = 1;
  private static final int VERSION_AT = BYTES - 1;

  private final byte[] bytes;
  private final String kind;

  /** The letter ends the magic, and the kind names the file in errors. */
  public FileSignature(char letter, String kind) {
    this.bytes = new byte[] {(byte) 0x89, 'H', 'U', 'F', (byte) letter, VERSION};
    this.kind = kind;
  }

  /** Returns a new array that starts with the signature. */
  public byte[] startArray(int length) {
    return Arrays.copyOf(bytes, length);
  }

  public boolean hasMagic(byte[] first) {
    return first.length >= VERSION_AT && agreesWithMagic(first);
  }

  /** Checks as much of the signature as there is. */
  public void check(byte[] first) throws HuffException {
    if (!agreesWithMagic(first)) {
      throw new NotHuffException("not a huff " + kind, 0);
    }
    if (first.length > VERSION_AT && first[VERSION_AT] != VERSION) {
      int version = first[VERSION_AT] & 0xFF;
      throw new HuffUnsupportedException("unknown " + kind + " version " + version, VERSION_AT);
    }
  }

  private boolean agreesWithMagic(byte[] first) {
    int compared = Math.min(first.length, VERSION_AT);
    return Arrays.equals(first, 0, compared, bytes, 0, compared);
  }
}
