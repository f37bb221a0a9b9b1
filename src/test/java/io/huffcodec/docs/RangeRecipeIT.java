package io.huffcodec.docs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.reflect.InvocationTargetException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the recipe for range requests against a server of its own. */
class RangeRecipeIT {
  private static final int ENTRY_BYTES = 50_000;
  private static final Duration CAP = Duration.ofMinutes(2);

  enum Etag {
    STRONG,
    WEAK,
    NONE
  }

  private record Entry(String name, byte kind, String linkName, int size, int seed) {
    static Entry file(String name, int seed) {
      return new Entry(name, TarConstants.LF_NORMAL, "", ENTRY_BYTES, seed);
    }

    static Entry special(String name, byte kind, String linkName) {
      return new Entry(name, kind, linkName, 0, 0);
    }
  }

  private static URLClassLoader recipe;

  @TempDir Path folder;
  private final List<Integer> served = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private volatile byte[] object;
  private volatile Runnable afterHead = () -> {};
  private volatile Etag etag = Etag.STRONG;
  private volatile boolean servesRanges = true;
  private volatile boolean givesLength = true;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    Path source = Path.of("examples", "range-requests", "RemoteTar.java");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()));
    recipe = new URLClassLoader(new URL[] {classes.toUri().toURL()});
  }

  @AfterAll
  static void unload() throws IOException {
    recipe.close();
  }

  @BeforeEach
  void startServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @ParameterizedTest
  @EnumSource
  void oneEntryTakesAFewSmallRequests(Etag kind) throws Exception {
    etag = kind;
    publish(
        tar(
            IntStream.range(0, 200)
                .mapToObj(i -> Entry.file("entry-" + i, i))
                .toArray(Entry[]::new)));

    try (TarFile tar = open()) {
      assertEquals(200, tar.getEntries().size());
      served.clear();
      assertArrayEquals(content(13), read(tar, "entry-13"));
    }
    // Up to two for each of the two blocks that an entry may lie in.
    assertTrue(served.size() <= 4, served.toString());
    assertTrue(served.stream().mapToInt(n -> n).sum() < object.length / 5, served.toString());
  }

  @Test
  void aHardLinkKeepsTheContentThatItsTargetHadThen() throws Exception {
    publish(
        tar(
            Entry.file("a", 1),
            Entry.special("link", TarConstants.LF_LINK, "a"),
            Entry.file("a", 2)));

    assertArrayEquals(content(1), fetch("link"));
    assertArrayEquals(content(2), fetch("a"));
  }

  @Test
  void anEmptyFileHasNoBytes() throws Exception {
    publish(tar(Entry.special("empty", TarConstants.LF_NORMAL, ""), Entry.file("a", 1)));

    assertArrayEquals(new byte[0], fetch("empty"));
  }

  @ParameterizedTest
  @ValueSource(
      bytes = {
        TarConstants.LF_SYMLINK,
        TarConstants.LF_DIR,
        TarConstants.LF_CHR,
        TarConstants.LF_BLK,
        TarConstants.LF_FIFO,
        TarConstants.LF_MULTIVOLUME
      })
  void refusesOtherKindsOfEntry(byte kind) throws Exception {
    publish(
        tar(
            Entry.file("a", 1),
            Entry.file("b", 2),
            Entry.special("b", kind, "a"),
            Entry.special("link", TarConstants.LF_LINK, "b")));

    for (String name : List.of("b", "link", "absent")) {
      assertThrows(NoSuchFileException.class, () -> fetch(name), name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format=gnu",
        "--format=pax --sparse-version=0.0",
        "--format=pax --sparse-version=0.1",
        "--format=pax --sparse-version=1.0"
      })
  void refusesASparseFileAndReadsWhatFollowsIt(String format) throws Exception {
    assumeTrue(
        Processes.output(CAP, "tar", "--version").contains("GNU"), "GNU tar is not installed");
    try (var sparse = new RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
      for (int i = 0; i < 60; i++) { // More stretches than one record of a tar can list.
        sparse.seek(i * 65536L);
        sparse.write(1);
      }
    }
    String longName = "long-".repeat(30);
    Files.write(folder.resolve(longName), content(1));
    Files.createLink(folder.resolve("link"), folder.resolve(longName));
    String command = "tar --sparse " + format + " -cf all.tar sparse " + longName + " link";
    Processes.output(new ProcessBuilder(command.split(" ")).directory(folder.toFile()), CAP);
    publish(Files.readAllBytes(folder.resolve("all.tar")));

    if (format.endsWith("1.0")) {
      assertThrows(IOException.class, this::open);
      return;
    }
    assertThrows(NoSuchFileException.class, () -> fetch("sparse"));
    assertArrayEquals(content(1), fetch(longName));
    assertArrayEquals(content(1), fetch("link"));
  }

  @Test
  void refusesATarThatTarFileMisreadsWithNoError() throws Exception {
    assumeTrue(
        Processes.output(CAP, "tar", "--version").contains("GNU"), "GNU tar is not installed");
    String script = "truncate -s 1M sparse; tar --format=pax -Scf all.tar sparse";
    Processes.output(new ProcessBuilder("sh", "-c", script).directory(folder.toFile()), CAP);
    publish(Files.readAllBytes(folder.resolve("all.tar")));

    assertRefused("has a sparse file that TarFile misreads");
  }

  @ParameterizedTest
  @EnumSource
  void refusesAnObjectThatWasReplacedAfterOpening(Etag kind) throws Exception {
    etag = kind;
    publish(twentyFiles(0));
    try (TarFile tar = open()) {
      publish(twentyFiles(100));
      assertThrows(IOException.class, () -> read(tar, "entry-7"));
    }
  }

  private static byte[] twentyFiles(int seed) throws IOException {
    return tar(
        IntStream.range(0, 20)
            .mapToObj(i -> Entry.file("entry-" + i, seed + i))
            .toArray(Entry[]::new));
  }

  @Test
  void aStrongEtagTellsThatTheObjectWasReplaced() throws Exception {
    publish(tar(Entry.file("a", 1)));
    byte[] replacement = compress(tar(Entry.file("a", 2)));
    afterHead = () -> object = replacement;

    assertRefused("has changed while it was read");
  }

  @Test
  void refusesAServerThatIgnoresRanges() throws Exception {
    servesRanges = false;
    publish(tar(Entry.file("a", 1)));

    assertRefused("is not served in ranges");
  }

  @Test
  void refusesAServerThatGivesNoLength() throws Exception {
    givesLength = false;
    publish(tar(Entry.file("a", 1)));

    assertRefused("is served without its length");
  }

  private void assertRefused(String reason) {
    IOException failure = assertThrows(IOException.class, () -> fetch("a"));
    assertEquals(url() + " " + reason, failure.getMessage());
  }

  private void publish(byte[] tar) throws Exception {
    object = compress(tar);
  }

  private byte[] fetch(String name) throws Exception {
    try (TarFile tar = open()) {
      return read(tar, name);
    }
  }

  private TarFile open() throws Exception {
    return (TarFile) call("open", url().toURL());
  }

  private static byte[] read(TarFile tar, String name) throws Exception {
    return (byte[]) call("read", tar, name);
  }

  private static Object call(String method, Object... arguments) throws Exception {
    Class<?>[] types = Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new);
    try {
      return recipe
          .loadClass("examples.RemoteTar")
          .getMethod(method, types)
          .invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof IOException failure ? failure : e;
    }
  }

  private URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/all.tar.huff");
  }

  private static byte[] content(int seed) {
    return Samples.noise(ENTRY_BYTES, seed);
  }

  private static byte[] compress(byte[] tar) throws IOException {
    return Huff.compress(tar, HuffParameters.builder().index(true));
  }

  private static byte[] tar(Entry... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes)) {
      for (Entry entry : entries) {
        TarArchiveEntry header = new TarArchiveEntry(entry.name(), entry.kind());
        header.setLinkName(entry.linkName());
        header.setSize(entry.size());
        header.setModTime(0);
        tar.putArchiveEntry(header);
        tar.write(content(entry.seed()), 0, entry.size());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] file = object;
      String tag = (etag == Etag.WEAK ? "W/\"" : "\"") + Arrays.hashCode(file) + "\"";
      if (etag != Etag.NONE) {
        exchange.getResponseHeaders().set("ETag", tag);
      }
      String condition = exchange.getRequestHeaders().getFirst("If-Match");
      // RFC 9110 compares strongly here, so a weak tag does not even match itself.
      if (condition != null && !(etag == Etag.STRONG && condition.equals(tag))) {
        exchange.sendResponseHeaders(412, -1);
      } else if (exchange.getRequestMethod().equals("HEAD")) {
        if (givesLength) {
          exchange.getResponseHeaders().set("Content-Length", Integer.toString(file.length));
        }
        afterHead.run();
        exchange.sendResponseHeaders(200, -1);
      } else if (servesRanges) {
        String[] range = exchange.getRequestHeaders().getFirst("Range").split("[=-]", -1);
        int first = Integer.parseInt(range[1]);
        int length = Math.min(Integer.parseInt(range[2]) + 1, file.length) - first;
        served.add(length);
        exchange.sendResponseHeaders(206, length);
        exchange.getResponseBody().write(file, first, length);
      } else {
        exchange.sendResponseHeaders(200, file.length);
        exchange.getResponseBody().write(file);
      }
    }
  }
}
