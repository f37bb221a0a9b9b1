package io.huffcodec.container.stream;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** How many threads code blocks, and their executor, or null to start threads as needed. */
public record Threading(int threads, @Nullable Executor executor) {
  public static final Threading NONE = new Threading(1, null);

  /** Enough that no thread runs dry while the caller is busy with I/O. */
  int blocksInFlight() {
    return threads == 1 ? 1 : 2 * threads + 2;
  }
}
