package io.huffcodec.cli;

import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import java.io.IOException;
import java.io.OutputStream;

/** Decodes and checks each input, and writes nothing. */
final class Verification implements Task {
  private final Decoder decoder;
  private final boolean verbose;
  private final Messages messages;

  Verification(Decoder decoder, boolean verbose, Messages messages) {
    this.decoder = decoder;
    this.verbose = verbose;
    this.messages = messages;
  }

  @Override
  public void run(Source source) throws IOException {
    decoder.copy(source, OutputStream.nullOutputStream());
    if (verbose) {
      messages.print(source.name + ": OK");
    }
  }
}
