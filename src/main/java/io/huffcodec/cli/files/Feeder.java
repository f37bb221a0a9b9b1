package io.huffcodec.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the standard input of a process on a thread of its own, and then closes it. */
public final class Feeder {
  private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
  private volatile @Nullable Throwable failure;

  private Feeder() {}

  /**
   * The process may exit without reading everything. That stops {@code writer}, and is no error.
   */
  public static Feeder start(Process process, IOConsumer<OutputStream> writer) {
    Feeder feeder = new Feeder();
    Thread thread = new Thread(() -> feeder.feed(process, writer), "huff-feeder");
    thread.setDaemon(true);
    thread.start();
    return feeder;
  }

  private void feed(Process process, IOConsumer<OutputStream> writer) {
    ProcessInput input = new ProcessInput(process.getOutputStream());
    try {
      writer.accept(input);
    } catch (IOException | RuntimeException | Error e) {
      failure = input.isBroken ? null : e;
    } finally {
      IOUtils.closeQuietly(input);
      ended.complete(null);
    }
  }

  /** Waits until the writer has returned or failed. */
  public void await() {
    ended.join();
  }

  /** Throws what the writer has failed with, if anything. That is known before the input ends. */
  public void throwFailure() throws IOException {
    Throwable cause = failure;
    if (cause != null) {
      throw Failures.asIoException(cause);
    }
  }

  /** Holds nothing back, and notes when the process no longer reads. */
  private static final class ProcessInput extends ProxyOutputStream {
    boolean isBroken;

    ProcessInput(OutputStream pipe) {
      super(pipe);
    }

    @Override
    protected void afterWrite(int count) throws IOException {
      out.flush();
    }

    @Override
    protected void handleIOException(IOException failure) throws IOException {
      isBroken = true;
      throw failure;
    }
  }
}
