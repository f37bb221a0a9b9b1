package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.HuffCompressorStreamFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Our factory writes and detects huff under Spring Boot's loader, where the stock one cannot. */
public final class SpringBootConsumer {
  private SpringBootConsumer() {}

  public static void main(String[] args) throws IOException {
    check(
        !HuffCompressorStreamFactory.class
            .getClassLoader()
            .equals(ClassLoader.getSystemClassLoader()),
        "huff is in a child loader");
    check(
        !CompressorStreamFactory.findAvailableCompressorInputStreamProviders().containsKey("HUFF"),
        "the stock factory does not find the provider");

    CompressorStreamFactory factory = new HuffCompressorStreamFactory();
    byte[] text = "go go gophers\n".repeat(1000).getBytes(UTF_8);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = factory.createCompressorOutputStream("huff", sink)) {
      out.write(text);
    }
    check(sink.size() < text.length / 2, "the text shrinks");
    InputStream source = new ByteArrayInputStream(sink.toByteArray());
    try (InputStream in = factory.createCompressorInputStream(source)) {
      check(Arrays.equals(text, in.readAllBytes()), "the text comes back");
    }
  }

  private static void check(boolean holds, String expectation) {
    if (!holds) {
      throw new AssertionError("expected that " + expectation);
    }
  }
}
