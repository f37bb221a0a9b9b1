package io.huffcodec.cli;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.decoding.RangeDecoder;
import io.huffcodec.cli.files.LayeredName;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import java.io.IOException;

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
      decoder.copy(source, sink);
    } else {
      boolean isLayered =
          options.anyFormat && LayeredName.of(source.path, options.suffix).codecs().size() > 1;
      new RangeDecoder(options.range, parameters, options.coding.readLimits())
          .decode(isLayered ? null : source.seekable(), sink, out -> decoder.copy(source, out));
    }
    return 0;
  }
}
