package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffCompressorStreamProvider;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffUtils;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("streams")
class FactoryTest {
  private static final byte[] DATA = Samples.prose(300_000, 3);

  private static InputStream source(byte[] file) {
    return new ByteArrayInputStream(file);
  }

  private static byte[] compress(CompressorStreamFactory factory, String name) throws Exception {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
      out.write(DATA, 0, name.equalsIgnoreCase("huff") ? DATA.length : 1000);
    }
    return sink.toByteArray();
  }

  @Test
  void runsOnTheCommonsCompressThatTheBuildAskedFor() {
    String expected = System.getProperty("expected.commons-compress");
    assumeTrue(expected != null);
    assertEquals(expected, CompressorStreamFactory.class.getPackage().getImplementationVersion());
  }

  @ParameterizedTest
  @ValueSource(strings = {"huff", "HUFF", "Huff"})
  void bothFactoriesKnowTheName(String name) throws Exception {
    for (CompressorStreamFactory factory :
        List.of(new CompressorStreamFactory(), new HuffCompressorStreamFactory())) {
      byte[] twice = Samples.concat(compress(factory, name), compress(factory, name));
      assertArrayEquals(
          Samples.concat(DATA, DATA),
          factory.createCompressorInputStream(name, source(twice)).readAllBytes());
      assertEquals(
          2 * DATA.length,
          factory.createCompressorInputStream(name, source(twice), true).readAllBytes().length);
      assertTrue(factory.getCompressorInputStreamProviders().containsKey("HUFF"));
      assertTrue(factory.getCompressorOutputStreamProviders().containsKey("HUFF"));
      assertThrows(
          IllegalArgumentException.class, () -> factory.createCompressorOutputStream(name, null));
      assertThrows(
          IllegalArgumentException.class, () -> factory.createCompressorInputStream(name, null));
    }
  }

  @Test
  void ourFactoryListsHuffBesideTheBuiltInNames() {
    CompressorStreamFactory factory = new HuffCompressorStreamFactory();
    assertTrue(factory.getInputStreamCompressorNames().containsAll(Set.of("huff", "gz")));
    assertTrue(factory.getOutputStreamCompressorNames().containsAll(Set.of("huff", "gz")));
  }

  private static byte[] written(CompressorStreamFactory factory, String name, byte[] data)
      throws Exception {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
      out.write(data);
    }
    return sink.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void bothFactoriesKnowANameForEachEffort(int effort) throws Exception {
    byte[] log = Samples.log(20_000, 1);
    byte[] expected = Huff.compress(log, HuffParameters.builder().effort(effort));
    for (CompressorStreamFactory factory :
        List.of(new CompressorStreamFactory(), new HuffCompressorStreamFactory())) {
      assertArrayEquals(expected, written(factory, "Huff-" + effort, log));
      assertArrayEquals(
          log, factory.createCompressorInputStream("huff-5", source(expected)).readAllBytes());
      assertTrue(factory.getCompressorOutputStreamProviders().containsKey("HUFF-" + effort));
      assertThrows(CompressorException.class, () -> written(factory, "huff-0", log));
      assertThrows(CompressorException.class, () -> written(factory, "huff-1" + effort, log));
    }
    assertEquals("huff", HuffCompressorStreamFactory.detect(source(expected)));
  }

  @Test
  void ourFactoryUsesItsParametersAndANameOverridesTheirEffort() throws Exception {
    byte[] log = Samples.log(20_000, 2);
    HuffParameters.Builder parameters =
        HuffParameters.builder().effort(3).blockSize(5000).outputLimit(19_999);
    CompressorStreamFactory factory = new HuffCompressorStreamFactory(parameters.build());
    byte[] file = written(factory, "huff", log);
    assertArrayEquals(Huff.compress(log, parameters), file);
    assertArrayEquals(Huff.compress(log, parameters.effort(8)), written(factory, "huff-8", log));
    assertThrows(
        HuffLimitException.class, factory.createCompressorInputStream(source(file))::readAllBytes);
  }

  @Test
  void theProviderRefusesOtherNames() {
    CompressorStreamProvider provider = new HuffCompressorStreamProvider();
    assertThrows(
        CompressorException.class,
        () -> provider.createCompressorInputStream("gz", source(DATA), true));
    assertThrows(
        CompressorException.class,
        () -> provider.createCompressorOutputStream("gz", new ByteArrayOutputStream()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"huff", "gz", "bzip2", "deflate", "lz4-framed", "snappy-framed"})
  void detectsHuffAndTheBuiltInFormats(String name) throws Exception {
    CompressorStreamFactory factory = new HuffCompressorStreamFactory();
    InputStream source = source(compress(factory, name));
    assertEquals(name, HuffCompressorStreamFactory.detect(source));
    assertArrayEquals(
        Arrays.copyOf(DATA, 1000), factory.createCompressorInputStream(source).readNBytes(1000));
  }

  @Test
  void noBuiltInFormatMatchesTheMagic() throws IOException {
    byte[] file = Huff.compress(DATA);
    assertThrows(CompressorException.class, () -> CompressorStreamFactory.detect(source(file)));
    assertThrows(ArchiveException.class, () -> ArchiveStreamFactory.detect(source(file)));
  }

  @Test
  void detectionRefusesWhatTheStockFactoryRefuses() {
    assertThrows(CompressorException.class, () -> HuffCompressorStreamFactory.detect(source(DATA)));
    assertThrows(
        CompressorException.class, () -> HuffCompressorStreamFactory.detect(source(new byte[0])));
    assertThrows(
        IllegalArgumentException.class,
        () -> HuffCompressorStreamFactory.detect(InputStream.nullInputStream()));
  }

  @Test
  void detectionHonoursTheConcatenationFlag() throws Exception {
    byte[] twice = Samples.concat(Huff.compress(DATA), Huff.compress(DATA));
    assertEquals(
        DATA.length,
        new HuffCompressorStreamFactory(false)
            .createCompressorInputStream(source(twice))
            .skip(Long.MAX_VALUE));
    assertEquals(
        2L * DATA.length,
        new HuffCompressorStreamFactory(true)
            .createCompressorInputStream(source(twice))
            .skip(Long.MAX_VALUE));
  }

  @Test
  void theMemoryLimitIsReportedAsForBuiltInFormats() throws Exception {
    byte[] file = Huff.compress(DATA);
    InputStream tight =
        new HuffCompressorStreamFactory(false, 100).createCompressorInputStream(source(file));
    assertEquals(100, assertThrows(MemoryLimitException.class, tight::read).getMemoryLimitInKb());
    assertThrows(MemoryLimitException.class, () -> tight.read(new byte[1]));
    assertThrows(MemoryLimitException.class, () -> tight.skip(1));
    assertArrayEquals(
        DATA,
        new HuffCompressorStreamFactory(false, 640)
            .createCompressorInputStream(source(file))
            .readAllBytes());
  }

  @Test
  void detectionCanBeRestrictedByName() throws Exception {
    assumeTrue(
        Stream.of(CompressorStreamFactory.class.getMethods())
            .anyMatch(method -> List.of(method.getParameterTypes()).contains(Set.class)),
        "Commons Compress has this method from 1.25 on");
    CompressorStreamFactory factory = new HuffCompressorStreamFactory();
    byte[] huff = compress(factory, "huff");
    byte[] gzip = compress(factory, "gz");
    assertArrayEquals(
        DATA, factory.createCompressorInputStream(source(huff), Set.of("huff")).readAllBytes());
    assertEquals(
        DATA[0], factory.createCompressorInputStream(source(gzip), Set.of("huff", "gz")).read());
    assertThrows(
        CompressorException.class,
        () -> factory.createCompressorInputStream(source(huff), Set.of("gz")));
    assertThrows(
        CompressorException.class,
        () -> factory.createCompressorInputStream(source(gzip), Set.of("huff")));
    assertThrows(
        IllegalArgumentException.class,
        () -> factory.createCompressorInputStream(source(huff), Set.of()));
  }

  @Test
  void matchesNeedsTheWholeMagic() {
    byte[] magic = Samples.ascii(SpecFile.MAGIC);
    assertTrue(HuffCompressorInputStream.matches(magic, 7));
    assertFalse(HuffCompressorInputStream.matches(magic, 6));
    assertFalse(HuffCompressorInputStream.matches(Arrays.copyOf(magic, 3), 12));
    assertFalse(HuffCompressorInputStream.matches(DATA, 12));
  }

  @ParameterizedTest
  @CsvSource({"a.huff, a", "a.tar.HUFF, a.tar", "a.gz, a.gz", ".huff, .huff", "huff, huff"})
  void fileNames(String name, String uncompressed) {
    assertEquals(uncompressed, HuffUtils.getUncompressedFileName(name));
    assertEquals(!name.equals(uncompressed), HuffUtils.isCompressedFileName(name));
    assertEquals(name + ".huff", HuffUtils.getCompressedFileName(name));
  }
}
