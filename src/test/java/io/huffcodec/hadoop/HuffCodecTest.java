package io.huffcodec.hadoop;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.Samples.concat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Discovery, properties, and the streams that are not split. */
class HuffCodecTest {
  private static final String PREFIX = "io.compression.codec.huff.";
  private static final byte[] TEXT = Samples.prose(300_000, 1);

  private final Configuration configuration = new Configuration(false);
  private final ByteArrayOutputStream sink = new ByteArrayOutputStream();

  @Test
  void isFoundBySuffixAndByName() {
    CompressionCodecFactory factory = new CompressionCodecFactory(configuration);
    assertInstanceOf(HuffCodec.class, factory.getCodec(new Path("rows.csv.huff")));
    assertInstanceOf(HuffCodec.class, factory.getCodecByName("huff"));
  }

  @Test
  void mayAlsoBeListedInTheConfiguration() {
    configuration.set("io.compression.codecs", "io.huffcodec.hadoop.HuffCodec");
    assertInstanceOf(HuffCodec.class, codec());
  }

  @Test
  void writesTheSameBytesAsThePlainStreamWithNoConfiguration() throws IOException {
    assertArrayEquals(Huff.compress(TEXT), compress(new HuffCodec()));
  }

  static Stream<Arguments> properties() {
    return Stream.of(
        Arguments.of("effort", " 9 ", HuffParameters.builder().effort(9)),
        Arguments.of("alphabet", "words", HuffParameters.builder().alphabet(Alphabet.WORDS)),
        Arguments.of("history", "64k", HuffParameters.builder().history(65_536)),
        Arguments.of("memorylimit", "100k", HuffParameters.builder().memoryLimitKiB(100)),
        Arguments.of("blocksize", "5000", HuffParameters.builder().blockSize(5000)),
        Arguments.of("blocksize", "64k", HuffParameters.builder().blockSize(65_536)));
  }

  @ParameterizedTest
  @MethodSource("properties")
  void obeysAProperty(String name, String value, HuffParameters.Builder parameters)
      throws IOException {
    configuration.set(PREFIX + name, value);
    byte[] file = compress(codec());
    assertArrayEquals(Huff.compress(TEXT, parameters), file);
    assertFalse(Arrays.equals(Huff.compress(TEXT), file));
  }

  @ParameterizedTest
  @CsvSource({
    "effort, 0",
    "effort, high",
    "alphabet, runes",
    "alphabet, bits:17",
    "blocksize, 0",
    "blocksize, 5m",
    "blocksize, 4097m",
    "blocksize, k",
    "blocksize, large",
    "history, 4095",
    "history, 1025m",
    "history, 2g",
    "samples, 24le",
    "layout, four",
    "syncflush, maybe"
  })
  void aBadPropertyStopsWritersOnly(String name, String value) throws IOException {
    configuration.set(PREFIX + name, value);
    CompressionCodec codec = codec();
    String message =
        assertThrows(IllegalArgumentException.class, () -> compress(codec)).getMessage();
    assertTrue(message.startsWith(PREFIX + name + " cannot be '" + value + "': "), message);
    try (InputStream in = codec.createInputStream(new ByteArrayInputStream(Huff.compress(TEXT)))) {
      assertArrayEquals(TEXT, in.readAllBytes());
    }
  }

  @Test
  void withoutSyncFlushAFlushEndsNoBlock() throws IOException {
    configuration.set(PREFIX + "syncflush", "false");
    try (OutputStream out = codec().createOutputStream(sink)) {
      out.write(TEXT, 0, 10);
      out.flush();
      out.write(TEXT, 10, TEXT.length - 10);
    }
    assertArrayEquals(Huff.compress(TEXT), sink.toByteArray());
  }

  @Test
  void obeysTheLayout() throws IOException {
    configuration.set(PREFIX + "layout", "lanes");
    byte[] prose = Samples.prose(100_000, 1);
    try (OutputStream out = codec().createOutputStream(sink)) {
      out.write(prose);
    }
    assertArrayEquals(
        Huff.compress(prose, HuffParameters.builder().layout(PayloadLayout.LANES)),
        sink.toByteArray());
  }

  @Test
  void obeysTheSampleFormat() throws IOException {
    configuration.set(PREFIX + "samples", "16le:2");
    SampleFormat format = SampleFormat.parse("16le:2");
    byte[] sound = Samples.waves(9000, format, 1);
    try (OutputStream out = codec().createOutputStream(sink)) {
      out.write(sound);
    }
    assertArrayEquals(
        Huff.compress(sound, HuffParameters.builder().samples(format)), sink.toByteArray());
  }

  @Test
  void aStreamThatIsNeverWrittenIsAnEmptyMember() throws IOException {
    codec().createOutputStream(sink).close();
    assertArrayEquals(Huff.compress(new byte[0]), sink.toByteArray());
  }

  @Test
  void eachRoundOfResetAndFinishIsOneMember() throws IOException {
    byte[][] values = {TEXT, new byte[0], ascii("a")};
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    try (var out = codec().createOutputStream(sink)) {
      for (byte[] value : values) {
        out.resetState();
        out.write(value);
        out.flush();
        out.finish();
        out.finish();
        expected.writeBytes(Huff.compress(value));
      }
      out.resetState();
    }
    assertArrayEquals(expected.toByteArray(), sink.toByteArray());
  }

  @Test
  void refusesWritesOnceFinishedOrClosed() throws IOException {
    var out = codec().createOutputStream(sink);
    out.finish();
    assertThrows(IOException.class, () -> out.write(1));
    out.close();
    out.close();
    out.resetState();
    assertThrows(IOException.class, () -> out.write(1));
  }

  @Test
  void closesTheSinkEvenIfTheLastWriteFails() throws IOException {
    OutputStream failing = mock(OutputStream.class);
    doThrow(new IOException("disk is full")).when(failing).write(any(), anyInt(), anyInt());
    var out = codec().createOutputStream(failing);
    assertEquals("disk is full", assertThrows(IOException.class, out::close).getMessage());
    verify(failing).close();
  }

  @Test
  void resetDropsBufferedBytesAndTheEndOfTheStream() throws IOException {
    byte[] file = concat(Huff.compress(ascii("ab")), Huff.compress(ascii("cd")));
    DataInputBuffer source = new DataInputBuffer();
    try (var in = codec().createInputStream(source)) {
      source.reset(file, file.length);
      assertEquals('a', in.read());
      for (int round = 0; round < 2; round++) {
        in.resetState();
        source.reset(file, file.length);
        assertArrayEquals(ascii("abcd"), in.readAllBytes());
      }
    }
  }

  @Test
  void placeholdersLookFreshAndRefuseWork() {
    CompressionCodec codec = codec();
    var compressor = CodecPool.getCompressor(codec);
    var decompressor = CodecPool.getDecompressor(codec);
    assertEquals(codec.getCompressorType(), compressor.getClass());
    assertEquals(codec.getDecompressorType(), decompressor.getClass());
    assertFalse(compressor.finished());
    assertFalse(decompressor.finished());
    assertThrows(UnsupportedOperationException.class, () -> compressor.setInput(TEXT, 0, 1));
    assertThrows(UnsupportedOperationException.class, () -> decompressor.setInput(TEXT, 0, 1));
  }

  /** The pool logs a line for each object that it has to make. */
  @Test
  void thePoolReusesPlaceholders() {
    CompressionCodec codec = codec();
    var compressor = CodecPool.getCompressor(codec);
    var decompressor = CodecPool.getDecompressor(codec);
    // Other tests may have left some in the pool, which would hand out any of them.
    for (int drained = 0; drained < 1000; drained++) {
      CodecPool.getCompressor(codec);
      CodecPool.getDecompressor(codec);
    }
    CodecPool.returnCompressor(compressor);
    CodecPool.returnDecompressor(decompressor);
    assertSame(compressor, CodecPool.getCompressor(codec));
    assertSame(decompressor, CodecPool.getDecompressor(codec));
  }

  @Test
  void aFileThatIsStillOpenIsReadableAfterEachFinish() throws IOException {
    try (var out = codec().createOutputStream(sink)) {
      for (int rounds = 1; rounds <= 3; rounds++) {
        out.write(ascii("line\n"));
        out.finish();
        out.resetState();
        try (var in = codec().createInputStream(new ByteArrayInputStream(sink.toByteArray()))) {
          assertArrayEquals(ascii("line\n".repeat(rounds)), in.readAllBytes());
        }
      }
    }
  }

  private CompressionCodec codec() {
    return new CompressionCodecFactory(configuration).getCodec(new Path("data.huff"));
  }

  private byte[] compress(CompressionCodec codec) throws IOException {
    try (OutputStream out = codec.createOutputStream(sink)) {
      out.write(TEXT[0]);
      out.write(TEXT, 1, TEXT.length - 1);
    }
    return sink.toByteArray();
  }
}
