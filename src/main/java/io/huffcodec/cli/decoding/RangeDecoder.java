package io.huffcodec.cli.decoding;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.arguments.ByteRange;
import io.huffcodec.cli.arguments.ReadLimits;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a range of an input's content. It seeks in a huff file, and reads all of other inputs. */
public final class RangeDecoder {
  private final ByteRange range;
  private final HuffParameters parameters;
  private final ReadLimits limits;

  public RangeDecoder(ByteRange range, HuffParameters parameters, ReadLimits limits) {
    this.range = range;
    this.parameters = parameters;
    this.limits = limits;
  }

  /**
   * Writes the range to {@code out}.
   *
   * @param file the input, if it allows random access
   * @param whole writes all the content, for when seeking is not possible
   */
  public void decode(@Nullable FileChannel file, OutputStream out, IOConsumer<OutputStream> whole)
      throws IOException {
    if (file != null && isHuff(file)) {
      seek(file, out);
    } else if (range.isFromEnd()) {
      Tail tail = new Tail(range.offset(), limits.memoryKib());
      whole.accept(tail);
      tail.writeTo(new Slice(out, range.startIn(tail.size()), range.length()));
    } else {
      whole.accept(new Slice(out, range.offset(), range.length()));
    }
  }

  private static boolean isHuff(FileChannel file) throws IOException {
    ByteBuffer start = ByteBuffer.allocate(Long.BYTES);
    return HuffCompressorInputStream.matches(start.array(), file.read(start, 0));
  }

  private void seek(FileChannel file, OutputStream out) throws IOException {
    try (SeekableByteChannel content = new HuffSeekableByteChannel(file, parameters)) {
      content.position(range.startIn(content.size()));
      ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
      // Reading no further than the range keeps damage after it from failing the read.
      for (long left = range.length(); left > 0; left -= buffer.position()) {
        if (content.read(buffer.clear().limit((int) Math.min(left, buffer.capacity()))) < 0) {
          return;
        }
        out.write(buffer.array(), 0, buffer.position());
      }
    }
  }
}
