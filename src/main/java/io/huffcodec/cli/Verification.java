package io.huffcodec.cli;

import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import java.io.IOException;
import java.io.OutputStream;

/** Decodes and checks each input, and writes nothing. */
final class Verification implements Task {
  private final Coder coder;
  private final boolean verbose;
  private final Messages messages;

  Verification(Coder coder, boolean verbose, Messages messages) {
    this.coder = coder;
    this.verbose = verbose;
    this.messages = messages;
  }

  @Override
  public void run(Source source) throws IOException {
    coder.decompress(source, OutputStream.nullOutputStream());
    if (verbose) {
      messages.print(source.name + ": OK");
    }
  }
}
