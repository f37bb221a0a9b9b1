package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.InspectFormat;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.report.PartListener;
import org.jspecify.annotations.Nullable;

/** Shows one inspected file. */
interface View extends PartListener {
  static View of(InspectFormat format, Printer out) {
    return switch (format) {
      case TEXT -> new TextView(out, false);
      case TREE -> new TextView(out, true);
      case DOT -> new DotView(out);
      case JSON -> new JsonView(out);
    };
  }

  void startFile(String name);

  /** Leaves the output well formed, also when an error cut the file short. */
  void endFile(@Nullable String error);
}
