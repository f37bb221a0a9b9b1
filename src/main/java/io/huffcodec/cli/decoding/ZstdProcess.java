package io.huffcodec.cli.decoding;

import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.Feeder;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Decodes with the system's zstd, since Commons Compress needs native code for that format. */
final class ZstdProcess extends ProxyInputStream {
  /** The largest window of the format, and the highest limit that zstd takes. */
  private static final int MAX_WINDOW_KIB = 2 << 20;

  private final Process zstd;
  private final Feeder feeder;

  private ZstdProcess(Process zstd, InputStream in) {
    super(zstd.getInputStream());
    this.zstd = zstd;
    this.feeder = Feeder.start(zstd, in::transferTo);
  }

  static InputStream decode(InputStream in, int memoryKib) throws IOException {
    String limit = "--memory=" + Math.max(1, Math.min(memoryKib, MAX_WINDOW_KIB)) + "KiB";
    try {
      return new ZstdProcess(new ProcessBuilder("zstd", "-dcq", limit).start(), in);
    } catch (IOException e) {
      throw new IOException("the zstd program is needed, and was not found on the PATH", e);
    }
  }

  @Override
  protected void afterRead(int count) throws IOException {
    if (count >= 0) {
      return;
    }
    String said = new String(zstd.getErrorStream().readAllBytes(), StandardStreams.textCharset());
    int status = zstd.onExit().join().exitValue();
    feeder.throwFailure();
    if (status != 0) {
      // zstd starts a line with its own name for the input.
      String reason = said.lines().findFirst().orElse("").replaceFirst(".*stdin\\S* ?: ", "");
      throw new IOException(reason.isBlank() ? "zstd exited with " + status : reason.strip());
    }
    feeder.await();
  }

  @Override
  public void close() {
    zstd.destroy();
  }
}
