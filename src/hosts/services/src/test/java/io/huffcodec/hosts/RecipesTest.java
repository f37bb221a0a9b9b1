package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.mockito.Mockito.mock;

import examples.HuffInflater;
import examples.HuffParser;
import examples.HuffProvider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.vfs2.impl.DefaultFileSystemManager;
import org.apache.commons.vfs2.provider.local.DefaultLocalFileProvider;
import org.apache.flink.api.common.io.DelimitedInputFormat;
import org.apache.flink.api.common.io.FileInputFormat;
import org.apache.flink.configuration.Configuration;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.parser.AutoDetectParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.BodyContentHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples for Tika, Commons VFS and Flink. */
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
  void tikaHandsOnTheContent() throws Exception {
    var parser = new AutoDetectParser(new HuffParser());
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
      manager.addProvider("huff", new HuffProvider());
      manager.init();
      var content = manager.resolveFile("huff:" + file.toUri() + "!/a.txt").getContent();
      assertEquals(TEXT, new String(content.getInputStream().readAllBytes(), UTF_8));
    }
  }

  @Test
  void flinkReadsRawBytesUntilTheInflaterIsRegistered() throws Exception {
    assertNotEquals(TEXT, firstFlinkRecord());
    FileInputFormat.registerInflaterInputStreamFactory("huff", new HuffInflater());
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
}
