package io.huffcodec.cli.decoding;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.arguments.ByteRange;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.files.LayeredName;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;

/** Writes a range of an input's content. It seeks in a huff file, and reads all of other inputs. */
public record RangeDecoder(
    ByteRange range, Options options, HuffParameters parameters, Decoder decoder) {
  public void copy(Source source, OutputStream out) throws IOException {
    FileChannel file = source.seekable();
    boolean isLayered =
        options.anyFormat && LayeredName.of(source.path, options.suffix).codecs().size() > 1;
    if (file != null && !isLayered && isHuff(file)) {
      try (SeekableByteChannel content = new HuffSeekableByteChannel(file, parameters)) {
        copyLength(Channels.newInputStream(content.position(range.startIn(content.size()))), out);
      }
    } else {
      decoder.read(source, content -> copyWithoutSeeking(content, out));
    }
  }

  private static boolean isHuff(FileChannel file) throws IOException {
    ByteBuffer start = ByteBuffer.allocate(Long.BYTES);
    return HuffCompressorInputStream.matches(start.array(), file.read(start, 0));
  }

  private void copyWithoutSeeking(InputStream content, OutputStream out) throws IOException {
    if (range.isFromEnd()) {
      copyLength(Tail.of(content, range.offset(), options.coding.readLimits().memoryKib()), out);
    } else {
      IOUtils.skip(content, range.offset());
      copyLength(content, out);
      IOUtils.consume(content);
    }
  }

  /** Reading no further than the range keeps damage after it from failing a read that seeks. */
  private void copyLength(InputStream in, OutputStream out) throws IOException {
    InputStream part =
        BoundedInputStream.builder().setInputStream(in).setMaxCount(range.length()).get();
    IOUtils.copy(part, out, 1 << 16);
  }
}
