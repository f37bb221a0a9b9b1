package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.HuffCompressorOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.tika.Tika;

/** Tika 2 finds our types with no set-up, though it looks in another place than Tika 3. */
public final class Tika2Consumer {
  private Tika2Consumer() {}

  public static void main(String[] args) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink)) {
      out.write("go go gophers".getBytes(UTF_8));
    }

    Tika tika = new Tika();
    check(tika.toString().startsWith("Apache Tika 2."), tika + " is Tika 2");
    check(tika.detect(sink.toByteArray()).equals("application/x-huff"), "the content is known");
    check(tika.detect("logs.tar.huff").equals("application/x-huff"), "the suffix is known");
  }

  private static void check(boolean holds, String expectation) {
    if (!holds) {
      throw new AssertionError("expected that " + expectation);
    }
  }
}
