package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The stock factory finds huff on a class path that has none of its optional dependencies. */
public final class ClassPathConsumer {
  private ClassPathConsumer() {}

  public static void main(String[] args) throws IOException {
    for (String optional :
        List.of(
            "org/apache/hadoop/conf/Configuration.class",
            "org/tukaani/xz/XZ.class",
            "picocli/CommandLine.class",
            "org/jspecify/annotations/Nullable.class")) {
      check(ClassLoader.getSystemResource(optional) == null, optional + " is absent");
    }

    CompressorStreamFactory factory = new CompressorStreamFactory();
    byte[] text = "go go gophers\n".repeat(1000).getBytes(UTF_8);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = factory.createCompressorOutputStream("huff", sink)) {
      out.write(text);
    }
    check(sink.size() < text.length / 2, "the text shrinks");
    InputStream source = new ByteArrayInputStream(sink.toByteArray());
    try (InputStream in = factory.createCompressorInputStream("huff", source)) {
      check(Arrays.equals(text, in.readAllBytes()), "the text comes back");
    }
  }

  private static void check(boolean holds, String expectation) {
    if (!holds) {
      throw new AssertionError("expected that " + expectation);
    }
  }
}
