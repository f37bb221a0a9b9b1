package io.huffcodec.cli.files;

import java.io.IOException;

/** A failure that names its file, which need not be the input that is being worked on. */
public final class FileException extends IOException {
  private static final long serialVersionUID = 1L;

  FileException(String name, String reason) {
    super(name + ": " + reason);
  }

  public FileException(String name, IOException cause) {
    super(name + ": " + Failures.describe(cause), cause);
  }
}
