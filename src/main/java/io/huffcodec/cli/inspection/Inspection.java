package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.examine.TableFiles;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.support.report.TableReport;
import java.io.IOException;
import java.io.InputStream;

/** Decodes each input, and shows its parts as they are found. */
record Inspection(Examiner examiner, Options options, Printer out, Messages messages)
    implements Task {
  @Override
  public void run(Source source) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    View view = View.of(options.format, options.depth, options.block != Examiner.ALL_BLOCKS, out);
    if (!ForeignFormats.startsWithMagic(in)) {
      if (tryShowTrained(source.name, in, view)) {
        return;
      }
      in.reset();
      // Nothing is shown of a file that is empty or of another kind; this throws for both.
      Listing.measure(examiner, null, in);
    }
    view.startFile(source.name);
    long padding;
    try {
      padding = examiner.inspect(in, options.block, view);
      view.endFile(null);
    } catch (IOException e) {
      view.endFile(Failures.describe(e));
      throw e;
    } finally {
      out.flush();
    }
    messages.warnOfPadding(source.name, padding);
  }

  private boolean tryShowTrained(String name, InputStream in, View view) throws IOException {
    boolean isDictionary = TableFiles.startsDictionary(in.readNBytes(Long.BYTES));
    in.reset();
    TableReport table = isDictionary ? null : TableFiles.describe(in);
    if (table == null && !isDictionary) {
      return false;
    }
    if (options.block != Examiner.ALL_BLOCKS) {
      throw new IOException("a " + (isDictionary ? "dictionary" : "table") + " file has no blocks");
    }
    if (table == null) {
      view.dictionary(name, TableFiles.describeDictionary(in));
    } else {
      view.table(name, table);
    }
    out.flush();
    return true;
  }
}
