package io.huffcodec.hadoop;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes one member for each round of reset, write and finish. */
final class MemberOutputStream extends CompressionOutputStream {
  private final HuffParameters parameters;

  /** Null from a reset until the next write or finish. */
  private @Nullable HuffCompressorOutputStream member;

  private boolean hasFinishedMember;
  private boolean closed;

  MemberOutputStream(OutputStream sink, HuffParameters parameters) {
    super(sink);
    this.parameters = parameters;
  }

  @Override
  public void write(int value) throws IOException {
    member().write(value);
  }

  @Override
  public void write(byte[] data, int offset, int length) throws IOException {
    member().write(data, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (member != null) {
      member.flush();
    } else if (!closed) {
      out.flush();
    }
  }

  /** Writes a member even for no data: a reader takes zero bytes for a cut file. */
  @Override
  public void finish() throws IOException {
    if (!closed) {
      member().finish();
      hasFinishedMember = true;
    }
  }

  @Override
  public void resetState() {
    member = null;
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    try {
      // Shuffle files finish, reset and then close, which must not add an empty member.
      if (member != null || !hasFinishedMember) {
        member().close();
      } else {
        out.close();
      }
    } finally {
      closed = true;
      member = null;
    }
  }

  private HuffCompressorOutputStream member() throws IOException {
    if (member == null) {
      if (closed) {
        throw new IOException("stream is closed");
      }
      member = new HuffCompressorOutputStream(out, parameters);
    }
    return member;
  }
}
