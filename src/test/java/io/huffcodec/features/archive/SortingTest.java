package io.huffcodec.features.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.container.access.SplitDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archive mode sorts from effort 5 up, where that pays. */
class SortingTest {
  private static final int MIB = 1 << 20;
  private static final byte[] PROSE = Samples.prose(300_000, 1);

  private static HuffParameters.Builder sorting() {
    return TabularText.archive().effort(6);
  }

  private static int bytesSorted(byte[] file) throws IOException {
    return Huff.segments(file).stream()
        .filter(segment -> segment.kind().equals("sorted"))
        .mapToInt(SegmentReport::length)
        .sum();
  }

  private static int bzip2Size(byte[] data) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(sink, 9)) {
      out.write(data);
    }
    return sink.size();
  }

  private static byte[] inOneSortedSegment(byte[] data) {
    BitWriter body = new BitWriter();
    SequenceWriter sequences =
        new SequenceWriter(new WritingStyle(HeaderFormat.AUTO, PayloadLayout.AUTO));
    assertTrue(new SortedSegment.Writer(sequences).tryWrite(data, 0, data.length, body));
    byte[] segment = Arrays.copyOf(body.array(), body.position());
    return SpecFile.start().block(0, data, segment).end().toBytes();
  }

  @Test
  void aTableBeforeProseOfTheSameWordsCostsNoMoreThanSortingBoth() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    String[] words = new String[2000];
    for (int row = 0; row < words.length; row++) {
      words[row] = new String(random.ints(8, 'a', 'z' + 1).toArray(), 0, 8);
      text.append(1000 + row).append(',').append(words[row]).append('\n');
    }
    random.ints(30_000, 0, words.length).forEach(word -> text.append(words[word]).append(' '));
    byte[] data = Samples.ascii(text.toString());
    byte[] file = Huff.compress(data, sorting());
    assertArrayEquals(data, Huff.decompress(file));
    int sorted = inOneSortedSegment(data).length;
    assertTrue(file.length <= 1.002 * sorted, file.length + " against " + sorted);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 5, 9})
  void onlyArchiveModeSortsAndOnlyFromEffort5(int effort) throws IOException {
    byte[] text = Samples.ascii(Files.readString(Path.of("spec", "format.md"), ISO_8859_1));
    byte[] file = Huff.compress(text, TabularText.archive().effort(effort));

    assertArrayEquals(text, Huff.decompress(file));
    assertEquals(effort >= 5, bytesSorted(file) > 0);
    assertEquals(
        0, bytesSorted(Huff.compress(text, HuffParameters.builder().effort(effort).history(MIB))));
  }

  @Test
  void proseIsWithinTwoPercentOfBzip2() throws IOException {
    byte[] file = Huff.compress(PROSE, sorting());
    assertTrue(file.length <= 1.02 * bzip2Size(PROSE), file.length + " bytes");
  }

  @Test
  void proseInColumnsIsSortedToo() throws IOException {
    String prose = new String(PROSE, ISO_8859_1).replaceAll("[^A-Za-z]", " ");
    byte[] table =
        Samples.ascii(
            IntStream.range(0, 2900)
                .mapToObj(
                    i ->
                        "{\"id\":%d,\"at\":%d,\"note\":\"%s\"}\n"
                            .formatted(
                                i, 1_700_000 + 61 * i, prose.substring(100 * i, 100 * i + 100)))
                .collect(Collectors.joining()));
    byte[] file = Huff.compress(table, sorting());

    assertArrayEquals(table, Huff.decompress(file));
    assertEquals(table.length, TabularText.bytesInColumns(file));
    assertTrue(file.length < 0.95 * bzip2Size(table), file.length + " bytes");
  }

  @Test
  void aCopyOfEarlierTextIsMatchedAndNotSortedAgain() throws IOException {
    HuffParameters.Builder parameters = sorting().blockSize(PROSE.length);
    int once = Huff.compress(PROSE, parameters).length;

    assertTrue(Huff.compress(Samples.concat(PROSE, PROSE), parameters).length < once + 100);
    assertTrue(Huff.compress(PROSE, parameters.dictionary(HuffDictionary.of(PROSE))).length < 100);
  }

  @Test
  void noiseIsNotSorted() throws IOException {
    assertEquals(0, bytesSorted(Huff.compress(Samples.noise(MIB, 1), sorting())));
  }

  /** A sort that compared whole suffixes would take hours on these. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "ab", "abcabd", "fibonacci"})
  void aMebibyteOfRepeatsIsSortedAndComesBack(String period) throws IOException {
    String text =
        period.equals("fibonacci")
            ? Samples.fibonacciWord(MIB)
            : period.repeat(MIB).substring(0, MIB);
    byte[] data = Samples.ascii(text);
    assertArrayEquals(data, Huff.decompress(inOneSortedSegment(data)));
  }

  @Property(tries = 15, seed = "33")
  void anyMixComesBackThroughEveryReader(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] data =
        Samples.concat(
            Samples.prose(random.nextInt(90_000), seed),
            Samples.mixed(random.nextInt(20_000), seed),
            Samples.log(random.nextInt(40_000), seed));
    HuffParameters.Builder parameters =
        TabularText.archive()
            .effort(5 + random.nextInt(3))
            .blockSize(5000 + random.nextInt(100_000));
    byte[] file = Huff.compress(data, parameters);

    assertArrayEquals(file, new HuffCompressor(parameters.build()).compress(data));
    assertArrayEquals(file, Huff.compress(data, parameters.threads(3)));
    assertArrayEquals(data, Huff.decompress(file, parameters));
    assertArrayEquals(data, new HuffDecompressor().decompress(file));
    assertArrayEquals(data, Huff.readThroughChannel(file, parameters));
    assertEquals(
        Outcome.whole(data), Outcome.ofPushing(file, parameters, () -> 1 + random.nextInt(999)));
  }

  @Test
  void salvageAndSplitsReadSortedBlocks() throws IOException {
    byte[] data = Samples.prose(1_500_000, 2);
    byte[] file = Huff.compress(data, sorting().history(200_000));
    assertEquals(data.length, bytesSorted(file));

    byte[] damaged = file.clone();
    damaged[1000] ^= 1;
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    new Examiner(HuffParameters.DEFAULT).salvage(new CountingChannel(damaged), saved, loss -> {});
    assertArrayEquals(
        Samples.concat(new byte[100_000], Arrays.copyOfRange(data, 100_000, data.length)),
        saved.toByteArray());

    byte[] twice = Samples.concat(file, file);
    SplitDecoder split =
        new SplitDecoder(
            new ByteArrayInputStream(twice, 9, twice.length),
            9,
            twice.length,
            DecoderSettings.DEFAULT);
    byte[] first = new byte[100_000];
    assertEquals(first.length, split.read(first, 0, first.length));
    assertArrayEquals(Arrays.copyOf(data, first.length), first);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2000, 32 << 10})
  void aReaderHoldsNoMoreThanTheLimitThatTheWriterKeptTo(int kib) throws IOException {
    HuffParameters.Builder parameters = sorting().memoryLimitKiB(kib);
    byte[] file = Huff.compress(PROSE, parameters);
    try (InputStream in = Huff.open(file, parameters)) {
      assertArrayEquals(PROSE, in.readAllBytes());
      assertTrue(Reachable.bytes(in) - file.length <= 1024L * kib);
    }
  }
}
