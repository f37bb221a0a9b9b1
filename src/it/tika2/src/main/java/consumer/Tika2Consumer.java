package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.tika.Tika;

/** Tika 2 finds our detector with no set-up. */
public final class Tika2Consumer {
  private static final String HUFF = "application/x-huff";

  private Tika2Consumer() {}

  public static void main(String[] args) throws IOException {
    byte[] text = "go go gophers".getBytes(UTF_8);
    byte[] data = new HuffCompressor().compress(text);
    byte[] storedPdf = new HuffCompressor().compress("%PDF-1.7\n".getBytes(UTF_8));
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    HuffTable.train(List.of(text)).write(table);

    Tika tika = new Tika();
    check(tika.toString().startsWith("Apache Tika 2."), tika + " is Tika 2");
    check(tika.detect(data).equals(HUFF), "the content is known");
    check(tika.detect(data, "notes.txt").equals(HUFF), "content counts before a name");
    check(tika.detect(storedPdf).equals(HUFF), "a signature in a stored block does not count");
    check(tika.detect(table.toByteArray()).equals(HUFF + "-table"), "a table is known");
    check(tika.detect("logs.tar.huff").equals(HUFF), "the suffix is known");
    for (String name : List.of("app-2026-12-24T10:00:00.huff", "report#1.huff", "what?.huff")) {
      check(tika.detect(name).equals(HUFF), name + " is a file name, not a URL");
    }
    check(tika.detect(text, "notes.huff").equals("text/plain"), "other content keeps its type");
    check(tika.detect(new byte[] {1, 2, 3}, "a.huff").equals(HUFF), "a name types unknown content");
    check(tika.detect("http://host/a.huff?x=1").equals(HUFF), "a query is no part of a name");
    check(
        tika.detect("http://host/a.pdf?x=a.huff").equals("application/pdf"), "a query is no name");
  }

  private static void check(boolean holds, String expectation) {
    if (!holds) {
      throw new AssertionError("expected that " + expectation);
    }
  }
}
