package io.huffcodec.cli.grep;

import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.files.Feeder;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;

/**
 * One grep, and the thread that decodes a file for it. Until its turn comes, grep's output waits in
 * the pipe, and a full pipe pauses both.
 */
final class FileSearch {
  /** How grep ended: its exit code, and what it wrote to standard error. */
  @SuppressWarnings("ArrayRecordComponent")
  record Exit(int code, byte[] errors) {}

  private final Process grep;
  private final Feeder feeder;
  private final boolean isRegularFile;

  /** Closes {@code source} once it has been read, or grep has had enough. */
  FileSearch(Source source, Decoder decoder, Process grep) {
    this.grep = grep;
    this.isRegularFile = source.attributes != null;
    this.feeder =
        Feeder.start(
            grep,
            in -> {
              try (source) {
                decoder.copy(source, in);
              }
            });
  }

  /** Writes grep's output to {@code out}, after {@code heading} if there is any output. */
  Exit finish(byte[] heading, OutputStream out) throws IOException {
    return finish(grep, heading, out);
  }

  /** Does the same for any grep. */
  static Exit finish(Process grep, byte[] heading, OutputStream out) throws IOException {
    CompletableFuture<byte[]> errors = CompletableFuture.supplyAsync(() -> readErrors(grep));
    InputStream lines = grep.getInputStream();
    int first = lines.read();
    if (first >= 0) {
      out.write(heading);
      out.write(first);
      lines.transferTo(out);
    }
    return new Exit(grep.onExit().join().exitValue(), errors.join());
  }

  private static byte[] readErrors(Process grep) {
    try {
      return grep.getErrorStream().readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** After {@link #finish}, throws if the file could not be decoded as far as grep read it. */
  void checkDecoding() throws IOException {
    // A pipe may stay silent for ever after grep has had enough.
    if (isRegularFile) {
      feeder.await();
    }
    feeder.throwFailure();
  }

  /** Ends grep, and with it the decoding. */
  void stop() {
    grep.destroy();
  }
}
