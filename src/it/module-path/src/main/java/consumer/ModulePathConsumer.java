package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.huffcodec.HuffCompressorInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The stock factory finds huff as a named module, which claims no package of another library. */
public final class ModulePathConsumer {
  private ModulePathConsumer() {}

  public static void main(String[] args) throws IOException {
    Module huff = HuffCompressorInputStream.class.getModule();
    check("io.huffcodec".equals(huff.getName()), "huff is a named module");
    check(!huff.isExported("io.huffcodec.container.frame"), "its internals are hidden");
    // Two modules with one package cannot be loaded together.
    for (String name : huff.getPackages()) {
      check(name.startsWith("io.huffcodec"), name + " is not a package of the module");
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
