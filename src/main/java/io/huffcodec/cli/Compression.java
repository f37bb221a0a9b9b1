package io.huffcodec.cli;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.ReadLimits;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.files.FileSink;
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
  private final Messages messages;

  Compression(Options options, HuffParameters parameters, Messages messages) {
    this.options = options;
    this.parameters = parameters;
    this.messages = messages;
    HuffParameters forReading =
        options.anyFormat ? within(options.coding.readLimits(), parameters) : parameters;
    this.decoder = new Decoder(options, forReading, messages, Decoder.Purpose.COMPRESS);
  }

  /** A huff file that is converted is read with the writer's dictionary, but a reader's limits. */
  private static HuffParameters within(ReadLimits limits, HuffParameters parameters) {
    return parameters.toBuilder()
        .threads(1)
        .memoryLimitKiB(limits.memoryKib())
        .outputLimit(limits.outputBytes())
        .build();
  }

  @Override
  public int run(Source source, Sink sink) throws IOException {
    // The caller commits the output before it closes it.
    OutputStream out = new BufferedOutputStream(CloseShieldOutputStream.wrap(sink));
    try (HuffCompressorOutputStream huff = new HuffCompressorOutputStream(out, parameters)) {
      try {
        if (sink instanceof FileSink) {
          copy(source, huff);
        } else {
          new LiveMember(huff, sink, options.flushAfter, messages)
              .fill(member -> copy(source, member), source.attributes == null);
        }
      } catch (IOException | RuntimeException | Error e) {
        // Closing would write an end record, and make the partial output look complete.
        IOUtils.closeQuietly(huff::abort, e::addSuppressed);
        throw e;
      }
    }
    return 0;
  }

  private void copy(Source source, OutputStream member) throws IOException {
    OutputStream warning = new ForeignDataWarning(source.name, messages);
    decoder.copy(source, options.anyFormat ? member : new TeeOutputStream(member, warning));
  }
}
