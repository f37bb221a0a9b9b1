package io.huffcodec.cli.files;

import java.io.IOException;
import java.io.OutputStream;

/** One open output. It counts what is written, and puts its own name on failures. */
public class Sink extends OutputStream {
  public final String name;
  private final OutputStream out;
  private volatile long count;
  private volatile boolean isWriting;
  private boolean failed;

  public Sink(String name, OutputStream out) {
    this.name = name;
    this.out = out;
  }

  /**
   * Declares the output whole. A file that is closed without this never appears.
   *
   * @param durably whether the output must survive a power cut
   */
  public void commit(boolean durably) throws IOException {}

  public final long count() {
    return count;
  }

  public final boolean isWriting() {
    return isWriting;
  }

  public final boolean hasFailed() {
    return failed;
  }

  @Override
  public final void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes at a time; others only watch.
  public final void write(byte[] data, int offset, int length) throws IOException {
    isWriting = true;
    try {
      out.write(data, offset, length);
      count += length;
    } catch (IOException e) {
      failed = true;
      throw new FileException(name, e);
    } finally {
      isWriting = false;
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
