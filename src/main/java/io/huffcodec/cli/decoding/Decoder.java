package io.huffcodec.cli.decoding;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.ForeignCodec;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.Source;
import io.huffcodec.format.NotHuffException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.IOUtils;

/** Writes the content of inputs, one at a time. It never closes an output. */
public final class Decoder {
  /** Large enough for a whole block of the lower efforts, which the library then need not copy. */
  private final byte[] buffer = new byte[1 << 20];

  private final Options options;
  private final HuffParameters parameters;
  private final Messages messages;

  public Decoder(Options options, HuffParameters parameters, Messages messages) {
    this.options = options;
    this.parameters = parameters;
    this.messages = messages;
  }

  /** Decodes an input that must be compressed. */
  public void decode(Source source, OutputStream out) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    if (!tryForeign(in, out)) {
      decodeHuff(source, in, out);
    }
  }

  /** Decodes an input that is compressed, and copies any other unchanged. */
  public void decodeOrCopy(Source source, OutputStream out) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    if (ForeignFormats.startsWithMagic(in)) {
      decodeHuff(source, in, out);
    } else if (!tryForeign(in, out)) {
      IOUtils.copyLarge(in, out, buffer);
    }
  }

  /**
   * Like {@link #decodeOrCopy}, but an input that is named like a compressed file must be one. Its
   * magic may have been damaged or cut off.
   */
  public void decodeUnlessPlain(Source source, OutputStream out) throws IOException {
    if (options.suffix.ends(source.path)) {
      decode(source, out);
      return;
    }
    InputStream in = ForeignFormats.rewindable(source);
    if (ForeignFormats.startsWithMagic(in)) {
      decodeHuff(source, in, out);
    } else {
      decodeForeignOrCopy(source, in, out);
    }
  }

  /**
   * Writes what is to be compressed: the input, or with --any-format the content of a gzip file.
   */
  public void readForCompression(Source source, OutputStream out) throws IOException {
    if (options.anyFormat) {
      decodeForeignOrCopy(source, ForeignFormats.rewindable(source), out);
    } else {
      IOUtils.copyLarge(source, out, buffer);
    }
  }

  private void decodeForeignOrCopy(Source source, InputStream in, OutputStream out)
      throws IOException {
    if (tryForeign(in, out)) {
      return;
    }
    ForeignCodec named = ForeignCodec.ofName(source.path);
    if (named != null) {
      throw new IOException("not in " + named + " format, though its name says so");
    }
    IOUtils.copyLarge(in, out, buffer);
  }

  /** Returns false, with {@code in} still at its start, unless --any-format decodes it. */
  private boolean tryForeign(InputStream in, OutputStream out) throws IOException {
    ForeignCodec codec = options.anyFormat ? ForeignFormats.codecOf(in) : null;
    if (codec == null) {
      return false;
    }
    try (InputStream content = ForeignStream.open(codec, in, options.coding.readLimits())) {
      IOUtils.copyLarge(content, out, buffer);
    }
    return true;
  }

  private void decodeHuff(Source source, InputStream in, OutputStream out) throws IOException {
    try (HuffCompressorInputStream huff = new HuffCompressorInputStream(in, true, parameters)) {
      try {
        IOUtils.copyLarge(huff, out, buffer);
      } catch (NotHuffException e) {
        throw ForeignFormats.explain(in);
      }
      messages.warnOfPadding(source.name, source.count() - huff.getCompressedCount());
    }
  }
}
