package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorStreamFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every rollover example must do. */
abstract class RolloverContract {
  static final Path EXAMPLE = Path.of(System.getProperty("example.folder"));

  @TempDir Path folder;
  Path logs;

  /** One run of an application. Closing it waits until its logs are compressed. */
  record Run(Consumer<String> log, Runnable rollOver, Runnable stop) implements AutoCloseable {
    @Override
    public void close() {
      stop.run();
    }
  }

  /** Starts logging with the example's configuration. */
  abstract Run start() throws Exception;

  @BeforeEach
  void nameTheFolder() throws IOException {
    logs = Files.createDirectory(folder.resolve("logs"));
    System.setProperty("logs", logs.toString());
  }

  /** Logs some lines and rolls over, and returns the lines. */
  static String logOneFile(Run run, int seed) {
    List<String> lines =
        IntStream.range(0, 2000)
            .mapToObj(i -> "run " + seed + " request " + i + " took " + i * 7919 % 97 + " ms")
            .toList();
    lines.forEach(run.log());
    run.rollOver().run();
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  List<Path> rolledFiles() throws IOException {
    try (Stream<Path> files = Files.list(logs)) {
      return files.filter(file -> !file.endsWith("app.log")).sorted().toList();
    }
  }

  List<String> rolledTexts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : rolledFiles()) {
      InputStream in = new ByteArrayInputStream(Files.readAllBytes(file));
      boolean isPacked = file.toString().endsWith(".huff");
      texts.add(
          new String((isPacked ? new HuffCompressorInputStream(in) : in).readAllBytes(), UTF_8));
    }
    return texts;
  }

  @Test
  void eachRolledLogIsInArchiveModeAlsoAfterARestart() throws Exception {
    List<String> texts = new ArrayList<>();
    for (int restart = 0; restart < 2; restart++) {
      try (Run run = start()) {
        texts.add(logOneFile(run, texts.size()));
        texts.add(logOneFile(run, texts.size()));
      }
    }
    List<Path> files = rolledFiles();
    assertEquals(texts.size(), files.size(), files.toString());
    for (int i = 0; i < files.size(); i++) {
      var expected = new ByteArrayOutputStream();
      try (OutputStream out =
          new HuffCompressorStreamFactory()
              .createCompressorOutputStream("huff-archive", expected)) {
        out.write(texts.get(i).getBytes(UTF_8));
      }
      assertArrayEquals(expected.toByteArray(), Files.readAllBytes(files.get(i)));
      assertEquals(
          Files.getPosixFilePermissions(logs.resolve("app.log")),
          Files.getPosixFilePermissions(files.get(i)));
    }
  }

  @Test
  void aRolledLogKeepsItsOwnerAndGroup() throws Exception {
    assumeTrue(Files.getAttribute(logs, "unix:uid").equals(0), "only root can give a file away");
    try (Run run = start()) {
      Files.setAttribute(logs.resolve("app.log"), "unix:uid", 4711);
      Files.setAttribute(logs.resolve("app.log"), "unix:gid", 4712);
      logOneFile(run, 0);
    }
    Path packed = rolledFiles().get(0);
    assertTrue(packed.toString().endsWith(".huff"), packed.toString());
    assertEquals(Map.of("uid", 4711, "gid", 4712), Files.readAttributes(packed, "unix:uid,gid"));
  }

  @Test
  void aLogThatStayedPlainIsNotWrittenOver() throws Exception {
    try (Run run = start()) {
      logOneFile(run, 0);
    }
    // This is what a failure or a crash during compression leaves.
    Path packed = rolledFiles().get(0);
    Files.delete(packed);
    Files.writeString(Path.of(packed.toString().replace(".huff", "")), "left plain\n");
    String logged;
    try (Run run = start()) {
      logged = logOneFile(run, 1) + logOneFile(run, 2);
    }
    assertEquals("left plain\n" + logged, String.join("", rolledTexts()));
    assertTrue(rolledFiles().get(1).toString().endsWith(".huff"));
  }
}
