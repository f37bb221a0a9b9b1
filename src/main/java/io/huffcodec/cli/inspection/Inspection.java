package io.huffcodec.cli.inspection;

import io.huffcodec.cli.arguments.InspectFormat;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.examine.TrainedFiles;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.support.report.TableReport;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Decodes each input, and shows its parts as they are found. */
record Inspection(Examiner examiner, Options options, Printer out, Messages messages)
    implements Task {
  @Override
  public void run(Source source) throws IOException {
    SizeSummary ahead = summariseAhead(source);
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
    if (ahead != null) {
      view.summary(ahead);
    }
    long padding;
    try {
      SizeSummary sizes = new SizeSummary(view);
      padding = examiner.inspect(in, options.block, sizes);
      if (ahead == null) {
        view.summary(withFraming(sizes, source.count() - padding));
      }
      view.endFile(null);
    } catch (IOException e) {
      view.endFile(Failures.describe(e));
      throw e;
    } finally {
      out.flush();
    }
    messages.warnOfPadding(source.name, padding);
  }

  /**
   * An outline starts with its summary, which takes a pass of its own. Returns null for other
   * formats, for input that cannot be read twice, and for input that is not valid.
   */
  private @Nullable SizeSummary summariseAhead(Source source) throws IOException {
    FileChannel file = source.seekable();
    boolean isOutline =
        options.format == InspectFormat.TEXT || options.format == InspectFormat.TREE;
    if (file == null || !isOutline) {
      return null;
    }
    try {
      SizeSummary sizes = new SizeSummary(null);
      InputStream in = new BufferedInputStream(Channels.newInputStream(file));
      long padding = examiner.inspect(in, options.block, sizes);
      return withFraming(sizes, file.position() - padding);
    } catch (IOException shownByTheSecondPass) {
      return null;
    } finally {
      file.position(0);
    }
  }

  private SizeSummary withFraming(SizeSummary sizes, long fileLength) {
    if (options.block == Examiner.ALL_BLOCKS) {
      sizes.addFraming(fileLength);
    }
    return sizes;
  }

  private boolean tryShowTrained(String name, InputStream in, View view) throws IOException {
    boolean isDictionary = TrainedFiles.startsDictionary(in.readNBytes(Long.BYTES));
    in.reset();
    TableReport table = isDictionary ? null : TrainedFiles.describe(in);
    if (table == null && !isDictionary) {
      return false;
    }
    if (options.block != Examiner.ALL_BLOCKS) {
      throw new IOException("a " + (isDictionary ? "dictionary" : "table") + " file has no blocks");
    }
    if (table == null) {
      view.dictionary(name, TrainedFiles.describeDictionary(in));
    } else {
      view.table(name, table);
    }
    out.flush();
    return true;
  }
}
