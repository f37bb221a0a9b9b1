package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.console.Sizes;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.support.report.Totals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lists sizes from indexes, or by hopping from head to head. No block is decoded. */
final class Listing implements Task {
  private final Examiner examiner;
  private final Printer out;
  private final Messages messages;
  private Totals total = new Totals(0, 0, 0, 0, 0);
  private long rows;

  Listing(Examiner examiner, Printer out, Messages messages) {
    this.messages = messages;
    this.examiner = examiner;
    this.out = out;
  }

  @Override
  public void run(Source source) throws IOException {
    Totals row = measure(examiner, source.seekable(), ForeignFormats.rewindable(source));
    if (rows++ == 0) {
      printCells("compressed", "uncompressed", "ratio", "members", "blocks", "name");
    }
    print(row, Escapes.controls(source.name));
    messages.warnOfPadding(source.name, row.padding());
    total = total.plus(row);
  }

  @Override
  public void finish() throws IOException {
    if (rows > 1) {
      print(total, "(total)");
    }
  }

  /** Hops through the file if there is one, and otherwise reads the rewindable stream. */
  static Totals measure(Examiner examiner, @Nullable FileChannel file, InputStream rewindable)
      throws IOException {
    try {
      return file == null ? examiner.list(rewindable) : examiner.list(file);
    } catch (NotHuffException e) {
      throw ForeignFormats.explain(rewindable);
    }
  }

  private void print(Totals row, String name) throws IOException {
    String ratio = Sizes.percent(row.compressed(), row.decoded());
    printCells(row.compressed(), row.decoded(), ratio, row.members(), row.blocks(), name);
  }

  private void printCells(Object... cells) throws IOException {
    out.line(String.format(Locale.ROOT, "%13s %13s %7s %8s %8s  %s", cells));
    out.flush();
  }
}
