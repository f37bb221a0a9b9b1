package examples;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.SizeAndTimeBasedRollingPolicy;
import ch.qos.logback.core.rolling.TimeBasedFileNamingAndTriggeringPolicy;
import io.huffcodec.HuffUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/**
 * Rolls over by size and time, and compresses each rolled log in archive mode. Logback's list of
 * formats is closed, so this takes over the rollover itself. See logback.xml.
 */
public class HuffRollingPolicy<E> extends SizeAndTimeBasedRollingPolicy<E> {
  /** Logs are compressed one after another, and off the threads that log. */
  private volatile CompletableFuture<?> lastJob = CompletableFuture.completedFuture(null);

  @Override
  public void start() {
    if (getParentsRawFileProperty() == null
        || !String.valueOf(getFileNamePattern()).endsWith(".huff")) {
      addError("HuffRollingPolicy needs a <file>, and a <fileNamePattern> that ends in .huff");
      return;
    }
    super.start();
  }

  @Override
  public void rollover() throws RolloverFailure {
    TimeBasedFileNamingAndTriggeringPolicy<E> naming = getTimeBasedFileNamingAndTriggeringPolicy();
    Path packed = Path.of(naming.getElapsedPeriodsFileName()).toAbsolutePath();
    Path plain = Path.of(HuffUtils.getUncompressedFileName(packed.toString()));
    try {
      Files.createDirectories(plain.getParent());
      Files.move(Path.of(getParentsRawFileProperty()), plain);
    } catch (IOException e) {
      // Logback then goes on writing to the same file.
      throw new RolloverFailure("Cannot rename the log to " + plain, e);
    }
    Instant now = Instant.ofEpochMilli(naming.getCurrentTime());
    lastJob =
        lastJob.thenRunAsync(() -> archive(plain, packed, now), getContext().getExecutorService());
  }

  private void archive(Path plain, Path packed, Instant now) {
    try {
      RolledLog.compress(plain, packed);
      if (getMaxHistory() > 0) {
        getTimeBasedFileNamingAndTriggeringPolicy().getArchiveRemover().clean(now);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // A job that threw would cancel all later ones.
      addError("Cannot archive " + plain, e);
    }
  }

  @Override
  public void stop() {
    lastJob.join();
    super.stop();
  }
}
