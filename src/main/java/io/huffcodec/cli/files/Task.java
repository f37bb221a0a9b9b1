package io.huffcodec.cli.files;

import java.io.IOException;

/** The work that is done on each input. */
public interface Task {
  void run(Source source) throws IOException;

  /** Called once, after the last input. */
  default void finish() throws IOException {}
}
