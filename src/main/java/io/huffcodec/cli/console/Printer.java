package io.huffcodec.cli.console;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Buffered text for standard output. A failed write is unchecked, and ends the command. */
public final class Printer {
  private final Writer out;

  public Printer(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardStreams.textCharset()));
  }

  public void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void line(String text) {
    print(text + "\n");
  }

  public void flush() throws IOException {
    out.flush();
  }
}
