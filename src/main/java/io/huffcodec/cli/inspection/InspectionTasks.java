package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.files.Task;

/** Makes the tasks that print what they find, and write no file. */
public final class InspectionTasks {
  private InspectionTasks() {}

  public static Task task(Options options, Examiner examiner, Printer out, Messages messages) {
    return switch (options.mode) {
      case LIST -> new Listing(examiner, out, messages);
      case EXPLAIN -> new ExplainTask(options, out);
      default -> new Inspection(examiner, options, out, messages);
    };
  }
}
