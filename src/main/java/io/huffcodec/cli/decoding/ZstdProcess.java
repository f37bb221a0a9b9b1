package io.huffcodec.cli.decoding;

import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.Feeder;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;

/** Decodes with the system's zstd, since Commons Compress needs native code for that format. */
final class ZstdProcess extends CompressorInputStream {
  /** The largest window of the format, and the highest limit that zstd takes. */
  private static final int MAX_WINDOW_KIB = 2 << 20;

  private final Process zstd;
  private final Feeder feeder;

  ZstdProcess(InputStream in, int memoryKib) throws IOException {
    int windowKib = Math.max(1, Math.min(memoryKib, MAX_WINDOW_KIB));
    try {
      zstd = new ProcessBuilder("zstd", "-dcq", "--memory=" + windowKib + "KiB").start();
    } catch (IOException e) {
      throw new IOException("the zstd program is needed, and was not found on the PATH", e);
    }
    feeder = Feeder.start(zstd, in::transferTo);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = zstd.getInputStream().read(target, offset, length);
    if (read < 0) {
      checkExit();
    }
    count(read);
    return read;
  }

  private void checkExit() throws IOException {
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
