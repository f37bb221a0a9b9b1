package io.huffcodec.model.matches;

import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a dictionary, and the tables by which writers find them. Those are made once, when a
 * writer first needs them. Any threads may share an instance.
 */
public final class Content {
  public static final Content NONE = new Content(new byte[Bytes.SLACK], 0);

  private static final int COPY_BYTES = 64 * 1024;

  final byte[] bytes;
  final int length;

  private volatile @Nullable NearTable near;
  private volatile @Nullable FarTable far;

  /** Takes over an array that has {@link Bytes#SLACK} after the content. */
  public Content(byte[] bytes, int length) {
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

  NearTable near() {
    NearTable table = near;
    return table != null ? table : indexNear();
  }

  FarTable far() {
    FarTable table = far;
    return table != null ? table : indexFar();
  }

  private synchronized NearTable indexNear() {
    NearTable table = near;
    if (table == null) {
      table = NearTable.of(bytes, length);
      near = table;
    }
    return table;
  }

  private synchronized FarTable indexFar() {
    FarTable table = far;
    if (table == null) {
      table = FarTable.of(bytes, length);
      far = table;
    }
    return table;
  }
}
