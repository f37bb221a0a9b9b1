package io.huffcodec.cli;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.Source;
import io.huffcodec.format.NotHuffException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Runs bytes through the library's streams. */
final class Coder {
  /** Holds a block of the lower efforts, which is then coded in place. */
  private final byte[] buffer = new byte[1 << 20];

  private final HuffParameters parameters;
  private final Messages messages;

  Coder(HuffParameters parameters, Messages messages) {
    this.messages = messages;
    this.parameters = parameters;
  }

  void compress(InputStream in, OutputStream out) throws IOException {
    // The caller commits the output before it closes it.
    OutputStream sink = new BufferedOutputStream(CloseShieldOutputStream.wrap(out));
    try (HuffCompressorOutputStream huff = new HuffCompressorOutputStream(sink, parameters)) {
      try {
        copy(in, huff);
      } catch (IOException | RuntimeException | Error e) {
        // An end record would make a part look like the whole.
        IOUtils.closeQuietly(huff::abort, e::addSuppressed);
        throw e;
      }
    }
  }

  void decompress(Source source, OutputStream out) throws IOException {
    decode(source, ForeignFormats.rewindable(source), out);
  }

  /** Copies an input that lacks the magic. One that has it must be sound. */
  void decompressOrCopy(Source source, OutputStream out) throws IOException {
    InputStream rewindable = ForeignFormats.rewindable(source);
    if (ForeignFormats.startsWithMagic(rewindable)) {
      decode(source, rewindable, out);
    } else {
      copy(rewindable, out);
    }
  }

  private void decode(Source source, InputStream rewindable, OutputStream out) throws IOException {
    try (HuffCompressorInputStream huff =
        new HuffCompressorInputStream(rewindable, true, parameters)) {
      try {
        copy(huff, out);
      } catch (NotHuffException e) {
        throw ForeignFormats.explain(rewindable);
      }
      messages.warnOfPadding(source.name, source.count() - huff.getCompressedCount());
    }
  }

  private void copy(InputStream in, OutputStream out) throws IOException {
    for (int length; (length = in.read(buffer)) >= 0; ) {
      out.write(buffer, 0, length);
    }
  }
}
