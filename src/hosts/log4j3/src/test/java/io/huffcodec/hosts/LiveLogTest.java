package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the appender that compresses each line as it is logged. */
class LiveLogTest {
  private static final String TEXT = "a line of text";

  @TempDir Path folder;

  @Test
  void writesEachLineAtOnceForLittleMoreThanGzipWould() throws Exception {
    Path log = folder.resolve("live.log.huff");
    var text = new StringBuilder();
    var gzipped = new ByteArrayOutputStream();
    int lines = 2000;
    try (var context = startLiveLog();
        var gzip = new GZIPOutputStream(gzipped, true)) {
      Logger logger = context.getRootLogger();
      for (int i = 0; i < lines; i++) {
        String message = "request " + i + " of user " + i * 7919 % 1000 + " took " + i % 97 + " ms";
        logger.info(message);
        text.append(message).append(System.lineSeparator());
        gzip.write((message + System.lineSeparator()).getBytes(UTF_8));
        gzip.flush();
      }
      var soFar = new ByteArrayOutputStream();
      Exception end = assertThrows(IOException.class, () -> decode(log, soFar));
      assertEquals("HuffTruncatedException", end.getClass().getSimpleName());
      assertEquals(text.toString(), soFar.toString(UTF_8));
    }
    var whole = new ByteArrayOutputStream();
    decode(log, whole);
    assertEquals(text.toString(), whole.toString(UTF_8));
    long excess = Files.size(log) - gzipped.size();
    assertTrue(excess <= 8L * lines, excess + " bytes more than gzip");
  }

  @Test
  void losesNoLineWhileItIsReconfigured() throws Exception {
    var text = new StringBuilder();
    try (var context = startLiveLog()) {
      Logger logger = context.getRootLogger();
      var first = context.getConfiguration();
      var reconfiguring =
          CompletableFuture.runAsync(
              () -> IntStream.range(0, 10).forEach(i -> context.reconfigure()));
      boolean isLast = false;
      for (int i = 0; !isLast; i++) {
        isLast = reconfiguring.isDone();
        logger.info("line {}", i);
        text.append("line ").append(i).append(System.lineSeparator());
      }
      reconfiguring.get();
      assertNotSame(first, context.getConfiguration());
    }
    var whole = new ByteArrayOutputStream();
    decode(folder.resolve("live.log.huff"), whole);
    assertEquals(text.toString(), whole.toString(UTF_8));
  }

  @Test
  void eachRunLogsToAFileOfItsOwn() throws Exception {
    folder = folder.resolve("not yet made");
    List<String> names = List.of("live.log.huff", "live.log.1.huff", "live.log.2.huff");
    for (String name : names) {
      try (var context = startLiveLog()) {
        context.getRootLogger().info("meant for {}", name);
      }
    }
    for (String name : names) {
      var whole = new ByteArrayOutputStream();
      decode(folder.resolve(name), whole);
      assertEquals("meant for " + name + System.lineSeparator(), whole.toString(UTF_8));
    }
  }

  @Test
  void reportsAFileThatItCannotMake() throws Exception {
    Path log = Files.writeString(folder.resolve("in the folder's place"), TEXT);
    folder = log;
    var status = new ByteArrayOutputStream();
    var listener = new StatusConsoleListener(Level.ERROR, new PrintStream(status, true, UTF_8));
    StatusLogger.getLogger().registerListener(listener);
    try (var context = startLiveLog()) {
      context.getRootLogger().info("a new line");
    } finally {
      StatusLogger.getLogger().removeListener(listener);
    }
    assertEquals(TEXT, Files.readString(log));
    assertTrue(status.toString(UTF_8).contains("FileAlreadyExistsException: " + log));
  }

  private LoggerContext startLiveLog() {
    System.setProperty("logs", folder.toString());
    Path settings = Path.of(System.getProperty("example.folder"), "live.xml");
    return Configurator.initialize("live", null, settings.toUri());
  }

  private static void decode(Path file, ByteArrayOutputStream decoded) throws IOException {
    try (var source = Files.newInputStream(file);
        var in = new CompressorStreamFactory().createCompressorInputStream("huff", source)) {
      in.transferTo(decoded);
    }
  }
}
