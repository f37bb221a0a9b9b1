package io.huffcodec.cli;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.io.output.TeeOutputStream;

/** Compresses one input to one member. */
final class Compression implements Conversion.Filter {
  private final Options options;
  private final HuffParameters parameters;
  private final Decoder decoder;
  private final Advice advice;

  Compression(Options options, HuffParameters parameters, Decoder decoder, Advice advice) {
    this.options = options;
    this.parameters = parameters;
    this.decoder = decoder;
    this.advice = advice;
  }

  @Override
  public int run(Source source, Sink sink) throws IOException {
    // The caller commits the output before it closes it.
    OutputStream out = new BufferedOutputStream(CloseShieldOutputStream.wrap(sink));
    try (HuffCompressorOutputStream huff = new HuffCompressorOutputStream(out, parameters)) {
      try (OutputStream content = withFlushes(huff)) {
        Advice.Sample sample = advice.newSample(source.name);
        decoder.readForCompression(source, new TeeOutputStream(content, sample));
        sample.judge();
      } catch (IOException | RuntimeException | Error e) {
        // Closing would write an end record, and make the partial output look complete.
        IOUtils.closeQuietly(huff::abort, e::addSuppressed);
        throw e;
      }
    }
    return 0;
  }

  /** Closing the result leaves {@code huff} open. */
  private OutputStream withFlushes(OutputStream huff) {
    return options.flushAfter == null
        ? CloseShieldOutputStream.wrap(huff)
        : new TimedFlushStream(huff, options.flushAfter);
  }
}
