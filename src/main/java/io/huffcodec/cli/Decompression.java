package io.huffcodec.cli;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.decoding.RangeDecoder;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.io.OutputStream;

/** Decompresses one input, or the range of it that the options ask for. */
final class Decompression implements Conversion.Filter {
  private final Options options;
  private final HuffParameters parameters;
  private final Decoder decoder;

  Decompression(Options options, HuffParameters parameters, Decoder decoder) {
    this.options = options;
    this.parameters = parameters;
    this.decoder = decoder;
  }

  @Override
  public int run(Source source, Sink sink) throws IOException {
    if (options.range == null) {
      decodeWhole(source, sink);
    } else {
      new RangeDecoder(options.range, parameters, options.coding.readLimits())
          .decode(source, sink, out -> decodeWhole(source, out));
    }
    return 0;
  }

  private void decodeWhole(Source source, OutputStream out) throws IOException {
    if (options.force && options.writesStandard(source.isStandardInput())) {
      decoder.decodeOrCopy(source, out);
    } else {
      decoder.decode(source, out);
    }
  }
}
