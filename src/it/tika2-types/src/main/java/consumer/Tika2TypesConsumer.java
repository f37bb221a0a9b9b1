package consumer;

import io.huffcodec.HuffCompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.tika.Tika;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;

/** With the tika2 jar, the registry of Tika 2 knows our types too. */
public final class Tika2TypesConsumer {
  private static final String HUFF = "application/x-huff";

  private Tika2TypesConsumer() {}

  public static void main(String[] args) throws IOException, MimeTypeException {
    byte[] data = new HuffCompressor().compress(new byte[100]);
    MimeTypes registry = MimeTypes.getDefaultMimeTypes();
    Tika tika = new Tika();
    List<String> answers =
        List.of(
            registry.forName(HUFF).getExtension(),
            registry.forName(HUFF + "-table").getExtension(),
            registry.detect(new ByteArrayInputStream(data), new Metadata()).toString(),
            tika.detect(data));
    if (!tika.toString().startsWith("Apache Tika 2.")
        || !answers.equals(List.of(".huff", ".hufftable", HUFF, HUFF))) {
      throw new AssertionError(tika + " answered " + answers);
    }
  }
}
