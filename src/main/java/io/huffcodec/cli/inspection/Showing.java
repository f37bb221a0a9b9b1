package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.files.Task;
import io.huffcodec.examine.Examiner;

/** Makes the tasks that print what they find, and write no file. */
public final class Showing {
  private Showing() {}

  public static Task task(Options options, Examiner examiner, Printer out) {
    return options.mode == Mode.LIST
        ? new Listing(examiner, out)
        : new Inspection(examiner, options.format, out);
  }
}
