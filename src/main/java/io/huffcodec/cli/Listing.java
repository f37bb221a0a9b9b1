package io.huffcodec.cli;

import io.huffcodec.format.NotHuffException;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.ChannelInput;
import io.huffcodec.frame.RecordReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Locale;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;

/** Lists sizes by hopping from head to head. No block is decoded. */
final class Listing implements Task {
  private record Row(long compressed, long decoded, long members, long blocks) {
    Row plus(Row other) {
      return new Row(
          compressed + other.compressed,
          decoded + other.decoded,
          members + other.members,
          blocks + other.blocks);
    }
  }

  private final Printer out;
  private Row total = new Row(0, 0, 0, 0);
  private long rows;

  Listing(Printer out) {
    this.out = out;
  }

  @Override
  public void run(Source source) throws IOException {
    Row row = measure(source);
    if (rows++ == 0) {
      printCells("compressed", "uncompressed", "ratio", "members", "blocks", "name");
    }
    print(row, Escapes.controls(source.name));
    total = total.plus(row);
  }

  @Override
  public void finish() throws IOException {
    if (rows > 1) {
      print(total, "(total)");
    }
  }

  private static Row measure(Source source) throws IOException {
    FileChannel file = source.seekable();
    InputStream rewindable = ForeignFormats.rewindable(source);
    RecordReader records =
        new RecordReader(
            file == null ? skipByReading(rewindable) : new ChannelInput(file, 0), true);
    BlockHead head = new BlockHead();
    long decoded = 0;
    long blocks = 0;
    try {
      while (records.next(head)) {
        records.skipBody(head);
        decoded += head.size();
        blocks++;
      }
    } catch (NotHuffException e) {
      throw ForeignFormats.explain(rewindable);
    }
    return new Row(records.position(), decoded, records.membersEnded(), blocks);
  }

  /** A buffered stream's own skip may stop short. */
  private static InputStream skipByReading(InputStream in) {
    return new ProxyInputStream(in) {
      @Override
      public long skip(long count) throws IOException {
        return IOUtils.skip(this, count);
      }
    };
  }

  private void print(Row row, String name) throws IOException {
    String ratio = Sizes.percent(row.compressed, row.decoded);
    printCells(row.compressed, row.decoded, ratio, row.members, row.blocks, name);
  }

  private void printCells(Object... cells) throws IOException {
    out.line(String.format(Locale.ROOT, "%13s %13s %7s %8s %8s  %s", cells));
    out.flush();
  }
}
