package io.huffcodec.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Buffered text for standard output. A failed write is unchecked, and ends the command. */
final class Printer {
  private final Writer out;

  Printer(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardStreams.textCharset()));
  }

  void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void line(String text) {
    print(text + "\n");
  }

  void flush() throws IOException {
    out.flush();
  }
}
