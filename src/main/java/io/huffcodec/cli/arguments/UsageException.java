package io.huffcodec.cli.arguments;

import org.jspecify.annotations.Nullable;

/** The arguments make no sense, so nothing was done. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  public UsageException(@Nullable String message) {
    super(message);
  }
}
