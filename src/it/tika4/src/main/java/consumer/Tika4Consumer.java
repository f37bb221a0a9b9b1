package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.HuffCompressor;
import java.util.List;
import org.apache.tika.Tika;

/** Tika 4 finds our types in the jar. */
public final class Tika4Consumer {
  private Tika4Consumer() {}

  public static void main(String[] args) {
    byte[] text = "go go gophers".getBytes(UTF_8);
    Tika tika = new Tika();
    List<String> types =
        List.of(tika.detect(new HuffCompressor().compress(text)), tika.detect(text));
    if (!tika.toString().startsWith("Apache Tika 4.")
        || !types.equals(List.of("application/x-huff", "text/plain"))) {
      throw new AssertionError(tika + " found " + types);
    }
  }
}
