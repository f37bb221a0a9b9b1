package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import javax.tools.ToolProvider;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.vfs2.impl.DefaultFileSystemManager;
import org.apache.commons.vfs2.provider.FileProvider;
import org.apache.commons.vfs2.provider.local.DefaultLocalFileProvider;
import org.apache.flink.api.common.io.DelimitedInputFormat;
import org.apache.flink.api.common.io.FileInputFormat;
import org.apache.flink.api.common.io.compression.InflaterInputStreamFactory;
import org.apache.flink.configuration.Configuration;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.parser.AutoDetectParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.BodyContentHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the text of docs/recipes.md. */
class RecipesTest {
  private static final String TEXT = "a line of text";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    file = folder.resolve("a.txt.huff");
    try (var sink = Files.newOutputStream(file);
        var out = new CompressorStreamFactory().createCompressorOutputStream("huff", sink)) {
      out.write(TEXT.getBytes(UTF_8));
    }
  }

  @Test
  void log4jCompressesWhatItRollsOver() throws IOException {
    System.setProperty("logs", folder.toString());
    Path settings = Files.writeString(folder.resolve("log4j2.xml"), recipe("Log4j 3"));
    String message = TEXT.repeat(100_000);
    try (var context = Configurator.initialize("recipe", null, settings.toUri())) {
      context.getLogger("recipe").info(message);
      context.getLogger("recipe").info("after the rollover");
      context.stop(1, TimeUnit.MINUTES);
    }
    try (var source = Files.newInputStream(folder.resolve("app-1.log.huff"));
        var in = new CompressorStreamFactory().createCompressorInputStream("huff", source)) {
      assertTrue(message.equals(new String(in.readAllBytes(), UTF_8).strip()));
    }
  }

  @Test
  void log4jWritesEachLineAtOnceForLittleMoreThanGzipWould() throws Exception {
    var recipe = compile(folder, "Compressing each line as it is logged", "HuffLog");
    Path settings =
        Files.writeString(
            folder.resolve("live.xml"),
            "<Configuration><Loggers><Root level='info'/></Loggers></Configuration>");
    Path log = folder.resolve("live.log.huff");
    var text = new StringBuilder();
    var gzipped = new ByteArrayOutputStream();
    int lines = 2000;
    try (var context = Configurator.initialize("live", null, settings.toUri());
        var gzip = new GZIPOutputStream(gzipped, true)) {
      Logger logger = context.getRootLogger();
      var live = recipe.getConstructor(Logger.class, Path.class).newInstance(logger, log);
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
      ((Closeable) live).close();
    }
    var whole = new ByteArrayOutputStream();
    decode(log, whole);
    assertEquals(text.toString(), whole.toString(UTF_8));
    long excess = Files.size(log) - gzipped.size();
    assertTrue(excess <= 8L * lines, excess + " bytes more than gzip");
  }

  private static void decode(Path file, ByteArrayOutputStream decoded) throws IOException {
    try (var source = Files.newInputStream(file);
        var in = new CompressorStreamFactory().createCompressorInputStream("huff", source)) {
      in.transferTo(decoded);
    }
  }

  @Test
  void tikaHandsOnTheContent() throws Exception {
    var parser = new AutoDetectParser((Parser) instance("Tika", "HuffParser"));
    var content = new StringBuilder();
    var context = new ParseContext();
    context.set(
        Parser.class,
        mock(
            Parser.class,
            call -> {
              if (call.getMethod().getName().equals("parse")) {
                InputStream in = call.getArgument(0);
                content.append(new String(in.readAllBytes(), UTF_8));
              }
              return null;
            }));
    try (var in = Files.newInputStream(file)) {
      parser.parse(in, new BodyContentHandler(), new Metadata(), context);
    }
    assertEquals(TEXT, content.toString());
  }

  @Test
  void vfsReadsTheContent() throws Exception {
    try (var manager = new DefaultFileSystemManager()) {
      manager.addProvider("file", new DefaultLocalFileProvider());
      manager.addProvider("huff", (FileProvider) instance("Commons VFS", "HuffProvider"));
      manager.init();
      var content = manager.resolveFile("huff:" + file.toUri() + "!/a.txt").getContent();
      assertEquals(TEXT, new String(content.getInputStream().readAllBytes(), UTF_8));
    }
  }

  @Test
  void flinkReadsRawBytesUntilTheInflaterIsRegistered() throws Exception {
    assertNotEquals(TEXT, firstFlinkRecord());
    FileInputFormat.registerInflaterInputStreamFactory(
        "huff", (InflaterInputStreamFactory<?>) instance("Flink", "HuffInflater"));
    assertEquals(TEXT, firstFlinkRecord());
  }

  private String firstFlinkRecord() throws IOException {
    var format =
        new DelimitedInputFormat<String>() {
          private static final long serialVersionUID = 1;

          @Override
          public String readRecord(String reuse, byte[] bytes, int offset, int length) {
            return new String(bytes, offset, length, UTF_8);
          }
        };
    format.setFilePath(file.toString());
    format.configure(new Configuration());
    format.open(format.createInputSplits(1)[0]);
    try {
      return format.nextRecord("");
    } finally {
      format.close();
    }
  }

  private Object instance(String heading, String className) throws Exception {
    return compile(folder, heading, className).getConstructor().newInstance();
  }

  static Class<?> compile(Path folder, String heading, String className) throws Exception {
    Path source = Files.writeString(folder.resolve(className + ".java"), recipe(heading));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", source.toString()));
    var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    return loader.loadClass(className);
  }

  /** Returns the first code block under a heading. */
  private static String recipe(String heading) throws IOException {
    String page = Files.readString(Path.of("../../docs/recipes.md"));
    int section = page.indexOf("## " + heading + "\n");
    assertTrue(section >= 0, heading);
    int start = page.indexOf('\n', page.indexOf("```", section)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
