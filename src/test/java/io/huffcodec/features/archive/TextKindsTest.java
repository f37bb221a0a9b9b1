package io.huffcodec.features.archive;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.archive;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Mutations;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.TextKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Archive mode keeps its gain on structured text of any syntax, and where that is irregular. */
class TextKindsTest {
  private static final int ROWS = 1500;

  private static int size(byte[] data, HuffParameters.Builder parameters) throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file, parameters));
    return file.length;
  }

  private static int size(byte[] data) throws IOException {
    return size(data, archive());
  }

  private static int size(String text) throws IOException {
    return size(text.getBytes(UTF_8));
  }

  private static int bzip2Size(byte[] data) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(sink)) {
      out.write(data);
    }
    return sink.size();
  }

  private static void assertAtMost(double factor, int reference, int size) {
    assertTrue(size <= factor * reference, size + " against " + reference);
  }

  @ParameterizedTest
  @EnumSource
  void eachKindIsWellBelowBzip2(TextKind kind) throws IOException {
    byte[] text = kind.bytes(ROWS);
    // Bases, qualities and the order of keys are left to chance. The short sample of a
    // small file can pick the second best cut for a log in CSV.
    double factor =
        switch (kind) {
          case FASTQ -> 0.9;
          case KEYS_IN_CHANGING_ORDER, LOG_IN_CSV -> 0.55;
          default -> 0.45;
        };
    assertAtMost(factor, bzip2Size(text), size(text));
  }

  @ParameterizedTest
  @EnumSource
  void eachKindComesBackDamagedAndInUtf16(TextKind kind) throws IOException {
    Random random = new Random(kind.name().hashCode());
    byte[] text = kind.bytes(150);
    for (int effort : new int[] {2, 4, 6}) {
      for (byte[] data : List.of(text, new String(text, UTF_8).getBytes(UTF_16LE))) {
        assertArrayEquals(data, Huff.decompress(Huff.compress(data, archive().effort(effort))));
      }
      for (int change = 0; change < 4; change++) {
        text = Mutations.of(text, random);
      }
    }
  }

  @Test
  void threeLinesThatLackTwoFieldsCostLittle() throws IOException {
    List<String> lines = new ArrayList<>(TabularText.jsonLines(6000, 1).lines().toList());
    int whole = size(String.join("\n", lines));
    for (int line : new int[] {100, 2000, 4000}) {
      lines.set(line, lines.get(line).replaceAll("\"(city|item)\":\"[^\"]*\",", ""));
    }
    assertAtMost(1.03, whole, size(String.join("\n", lines)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2500, 6000})
  void thousandsOfRisingCountersTakeUnderTwiceTheirEntropy(int width) throws IOException {
    Random random = new Random(width);
    int[] counters = random.ints(width, 0, 1_000_000).toArray();
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 100; row++) {
      for (int i = 0; i < width; i++) {
        counters[i] += random.nextInt(10);
        text.append(counters[i]).append(i + 1 < width ? ',' : '\n');
      }
    }
    // A counter starts with 20 bits of chance, and each step has ten equally likely sizes.
    int entropy = (int) (width * (20 + 99 * Math.log(10) / Math.log(2)) / Byte.SIZE);
    assertAtMost(2, entropy, size(text.toString()));
  }

  @Test
  void proseInJsonIsNotCutIntoWords() throws IOException {
    Random random = new Random(1);
    String[] phrases = new String[40];
    Arrays.setAll(
        phrases,
        i ->
            random
                .ints(24, 'a', 'z' + 1)
                .mapToObj(c -> c > 'w' ? " " : Character.toString(c))
                .collect(joining()));
    StringBuilder json = new StringBuilder();
    StringBuilder prose = new StringBuilder();
    for (int row = 0; row < 10_000; row++) {
      String message =
          random.ints(3, 0, phrases.length).mapToObj(i -> phrases[i]).collect(joining(" "));
      json.append("{\"id\": %d, \"text\": \"%s\"}\n".formatted(row, message));
      prose.append(message).append('\n');
    }
    byte[] file = Huff.compress(ascii(json.toString()), archive());
    assertAtMost(
        1.05, size(ascii(prose.toString()), HuffParameters.builder().effort(5)), file.length);
  }

  @Test
  void wideRecordsInYamlTakeWhatTheyDoInCsv() throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder();
    StringBuilder yaml = new StringBuilder();
    int[] counters = random.ints(80, 0, 1000).toArray();
    for (int row = 0; row < 2400; row++) {
      for (int field = 0; field < 80; field++) {
        int value = counters[field] += random.nextInt(2);
        csv.append(value).append(field < 79 ? ',' : '\n');
        yaml.append(
            "%s k%c%c: %d\n"
                .formatted(field == 0 ? "-" : " ", 'a' + field / 26, 'a' + field % 26, value));
      }
    }
    assertAtMost(1.05, size(csv.toString()), size(yaml.toString()));
    // A row for each line would be more than one segment holds.
    byte[] file = Huff.compress(ascii(yaml.toString()), archive());
    assertEquals(1, Huff.segments(file).stream().filter(s -> s.kind().equals("columns")).count());
  }

  @Test
  void fullWidthPunctuationPartsWordsAsSpacesDo() throws IOException {
    String text = new String(TextKind.CHINESE.bytes(ROWS), UTF_8);
    assertAtMost(1.03, size(text.replaceAll("[，：（）。]", " ")), size(text));
  }

  @Test
  void rowsAppendedToABaseCostAboutWhatTheyDoAlone() throws IOException {
    byte[] base = ascii(TabularText.csv(10_000, 1));
    byte[] longer = ascii(TabularText.csv(12_000, 1));
    int alone = size(Arrays.copyOfRange(longer, base.length, longer.length));
    assertAtMost(1.05, alone, size(longer, archive().dictionary(HuffDictionary.of(base))));
  }

  @Test
  void rowsAppendedToACopyInHistoryCostAboutWhatTheyDoAlone() throws IOException {
    byte[] base = ascii(TabularText.csv(10_000, 1));
    byte[] longer = ascii(TabularText.csv(12_000, 1));
    int alone = size(Arrays.copyOfRange(longer, base.length, longer.length));
    assertAtMost(1.05, alone, size(Samples.concat(base, longer)) - size(base));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aLogThatRepeatsItselfAtADistanceIsNoLargerThanAtTheEffortAlone(int seed) throws IOException {
    // Each line is so like the one before that the search for far repeats misses some of them.
    Random random = new Random(seed);
    int[] counters = random.ints(40, 0, 100_000).toArray();
    List<String> lines = new ArrayList<>();
    while (lines.size() < 400) {
      StringBuilder line = new StringBuilder("INFO");
      for (int i = 0; i < counters.length; i++) {
        counters[i] += random.nextInt(4);
        line.append(" k").append((char) ('a' + i % 26)).append((char) ('a' + i / 26));
        line.append('=').append(counters[i]);
      }
      lines.add(line.toString());
    }
    int run = 300;
    StringBuilder log = new StringBuilder();
    while (log.length() < 900_000) {
      int first = random.nextInt(lines.size() - run);
      lines.subList(first, first + run).forEach(line -> log.append(line).append('\n'));
    }
    byte[] data = ascii(log.toString());
    for (int effort : new int[] {2, 4}) {
      int alone = size(data, HuffParameters.builder().effort(effort));
      assertAtMost(1.01, alone, size(data, archive().effort(effort)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void threadsChangeNoByte(int effort) throws IOException {
    byte[] all =
        Samples.concat(
            Arrays.stream(TextKind.values()).map(kind -> kind.bytes(400)).toArray(byte[][]::new));
    HuffParameters.Builder parameters = archive().effort(effort).blockSize(30_011);
    assertArrayEquals(
        Huff.compress(all, parameters.threads(1)), Huff.compress(all, parameters.threads(3)));
  }

  /** A sample flatters matches here, and must not keep the columns from their trial. */
  @Test
  void wideRowsOfGenotypesTakeAboutTwiceTheirEntropy() throws IOException {
    Random random = new Random(1);
    double[] odds = random.doubles(2500).map(x -> x * x * x).toArray();
    StringBuilder text = new StringBuilder();
    double bits = 0;
    for (int row = 0; row < 400; row++) {
      for (int i = 0; i < odds.length; i++) {
        for (char after : new char[] {'|', i + 1 < odds.length ? '\t' : '\n'}) {
          boolean isSet = random.nextDouble() < odds[i];
          bits -= Math.log(isSet ? odds[i] : 1 - odds[i]) / Math.log(2);
          text.append(isSet ? '1' : '0').append(after);
        }
      }
    }
    assertAtMost(2.1, (int) (bits / Byte.SIZE), size(text.toString()));
  }
}
