package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.InspectFormat;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.examine.Examiner;
import java.io.IOException;
import java.io.InputStream;

/** Decodes each input, and shows its parts as they are found. */
public final class Inspection implements Task {
  private final Examiner examiner;
  private final InspectFormat format;
  private final Printer out;

  public Inspection(Examiner examiner, InspectFormat format, Printer out) {
    this.examiner = examiner;
    this.format = format;
    this.out = out;
  }

  @Override
  public void run(Source source) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    if (!ForeignFormats.startsWithMagic(in)) {
      // Nothing is shown of a file that is empty or of another kind; this throws for both.
      Listing.measure(examiner, null, in);
    }
    View view = View.of(format, out);
    view.startFile(source.name);
    try {
      examiner.inspect(in, view);
      view.endFile(null);
    } catch (IOException e) {
      view.endFile(Failures.describe(e));
      throw e;
    } finally {
      out.flush();
    }
  }
}
