package io.huffcodec.docs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipe for range requests against a server of its own. */
class RangeRecipeIT {
  private static final int ENTRY_BYTES = 50_000;
  private static final String MAIN =
      """
      class Fetch {
        public static void main(String[] args) throws IOException {
          long[] place = RemoteTar.catalog(Path.of("all.tar.huff")).get("entry-130");
          Files.write(Path.of("entry"), RemoteTar.entry(URI.create(args[0]).toURL(), place));
        }
      }
      """;

  private final List<Integer> served = new CopyOnWriteArrayList<>();

  @Test
  void oneEntryTakesAFewSmallRequests(@TempDir Path folder) throws Exception {
    byte[] file = Huff.compress(tar(), HuffParameters.builder().index(true));
    Files.write(folder.resolve("all.tar.huff"), file);
    Files.writeString(
        folder.resolve("Fetch.java"), recipe().replace("public class ", MAIN + "class "));
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/", exchange -> serve(file, exchange));
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/all.tar.huff";
      Processes.output(
          Processes.java("Fetch.java", url).directory(folder.toFile()), Duration.ofMinutes(2));
    } finally {
      server.stop(0);
    }
    assertArrayEquals(Samples.noise(ENTRY_BYTES, 130), Files.readAllBytes(folder.resolve("entry")));
    // Three to open, and up to two for each of the two blocks that an entry may lie in.
    assertTrue(served.size() <= 7, served.toString());
    assertTrue(served.stream().mapToInt(n -> n).sum() < file.length / 10, served.toString());
  }

  private static String recipe() throws IOException {
    String page = Files.readString(Path.of("docs", "recipes.md"));
    int start = page.indexOf("import ", page.indexOf("## Range requests"));
    return page.substring(start, page.indexOf("```", start));
  }

  private static byte[] tar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      for (int i = 0; i < 200; i++) {
        TarArchiveEntry entry = new TarArchiveEntry("entry-" + i);
        entry.setSize(ENTRY_BYTES);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(Samples.noise(ENTRY_BYTES, i));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private void serve(byte[] file, HttpExchange exchange) throws IOException {
    try (exchange) {
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.getResponseHeaders().set("Content-Length", Integer.toString(file.length));
        exchange.sendResponseHeaders(200, -1);
        return;
      }
      String[] range = exchange.getRequestHeaders().getFirst("Range").split("[=-]", -1);
      int first = Integer.parseInt(range[1]);
      int length = Integer.parseInt(range[2]) + 1 - first;
      served.add(length);
      exchange.sendResponseHeaders(206, length);
      exchange.getResponseBody().write(file, first, length);
    }
  }
}
