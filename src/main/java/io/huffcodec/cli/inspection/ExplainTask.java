package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.examine.Explainer;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.support.report.Explanation;
import java.io.IOException;

/** Builds one optimal code for each plain input, and shows how it came about. */
record ExplainTask(Options options, Printer out) implements Task {
  @Override
  public void run(Source source) throws IOException {
    Explanation explanation = Explainer.explain(source, options.coding.alphabet());
    View.of(options.format, options.depth, false, out).explanation(source.name, explanation);
    out.flush();
  }
}
