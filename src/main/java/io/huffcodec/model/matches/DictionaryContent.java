package io.huffcodec.model.matches;

import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** The bytes of a dictionary. Immutable. */
public final class DictionaryContent {
  public static final DictionaryContent NONE = new DictionaryContent(new byte[Bytes.SLACK], 0);

  private static final int COPY_BYTES = 64 * 1024;

  public final byte[] bytes;
  public final int length;

  /** Takes over an array that has {@link Bytes#SLACK} after the content. */
  public DictionaryContent(byte[] bytes, int length) {
    this.bytes = bytes;
    this.length = length;
  }

  public int length() {
    return length;
  }

  public void writeTo(OutputStream out) throws IOException {
    // In copies, so that the sink cannot change the content.
    for (int at = 0; at < length; at += COPY_BYTES) {
      out.write(Arrays.copyOfRange(bytes, at, Math.min(at + COPY_BYTES, length)));
    }
  }

  public byte[] sha256() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(bytes, 0, length);
      return digest.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
