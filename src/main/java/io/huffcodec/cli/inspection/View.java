package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.InspectFormat;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.support.report.DictionaryReport;
import io.huffcodec.support.report.Explanation;
import io.huffcodec.support.report.PartListener;
import io.huffcodec.support.report.TableReport;
import org.jspecify.annotations.Nullable;

/**
 * Shows one input: the parts of a huff file, a table or dictionary file, or the code for plain
 * data.
 */
interface View extends PartListener {
  /** Takes a depth of 0 if the user has given none. */
  static View of(InspectFormat format, int depth, boolean oneBlock, Printer out) {
    int levels = depth == 0 ? Subtree.WHOLE : depth;
    return switch (format) {
      case TEXT -> new TextView(out, new CodeText(out, false, levels));
      case TREE -> new TextView(out, new CodeText(out, true, levels));
      case DOT -> new DotView(out, depth, oneBlock);
      case JSON -> new JsonView(out, levels);
    };
  }

  void startFile(String name);

  /** Comes at most once for a file, just after its start or just before its end. */
  default void summary(SizeSummary sizes) {}

  /** Leaves the output well formed, also when an error cut the file short. */
  void endFile(@Nullable String error);

  /** Shows a whole table file. */
  void table(String name, TableReport table);

  void dictionary(String name, DictionaryReport dictionary);

  /** Shows a whole explanation. */
  void explanation(String name, Explanation explanation);
}
