package io.huffcodec.features.efforts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.support.report.SegmentReport;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a writer that is asked for lanes uses them, and what they cost. */
class LanesTest {
  private static final int LANES = 128;

  private static HuffParameters.Builder lanes() {
    return HuffParameters.builder().layout(PayloadLayout.LANES);
  }

  private static Set<String> kindsWithLanes(byte[] data, HuffParameters.Builder parameters)
      throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file, parameters));
    return Huff.segments(file).stream()
        .filter(segment -> segment.coding() != null && segment.coding().streams() == LANES)
        .map(segment -> segment.part().isEmpty() ? "whole" : "part")
        .collect(Collectors.toSet());
  }

  @Test
  void onlyLongSegmentsUseThemAndOnlyWhenAsked() throws IOException {
    byte[] prose = Samples.prose(300_000, 1);
    assertEquals(Set.of("whole"), kindsWithLanes(prose, lanes()));
    assertEquals(Set.of(), kindsWithLanes(prose, HuffParameters.builder()));
    byte[] page = Arrays.copyOf(prose, 30_000);
    assertArrayEquals(Huff.compress(page), Huff.compress(page, lanes()));
  }

  @Test
  void planesDifferencesAndMatchesHoldThem() throws IOException {
    SampleFormat sound = SampleFormat.parse("16le:2");
    Random random = new Random(2);
    byte[] letters = new byte[300_000];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = i % 200 < 50 ? (byte) (i % 200) : (byte) random.nextInt(64);
    }
    byte[] pairs = Samples.noise(400_000, 1);
    for (int i = 0; i < pairs.length; i += 2) {
      pairs[i] &= 0x3F;
    }
    assertEquals(Set.of("part"), kindsWithLanes(pairs, lanes().alphabet(Alphabet.planes(2))));
    assertEquals(
        Set.of("part"),
        kindsWithLanes(
            Samples.waves(2_000_000, sound, 1), lanes().samples(sound).blockSize(1 << 20)));
    assertEquals(Set.of("part"), kindsWithLanes(letters, lanes().effort(3)));
  }

  @Test
  void theReportCountsTheLastBytesAsTheyAre() throws IOException {
    byte[] example = Files.readAllBytes(Fixtures.FOLDER.resolve("good-lanes.huff"));
    SegmentReport.Coding coding = Huff.segments(example).get(0).coding();
    assertEquals(
        List.of(8 * 512, 1 + 8 * 256), List.of(coding.payloadBits(), coding.codewordBits()));
  }

  @Test
  void aTrainedTableWorksWithThem() throws IOException {
    byte[] prose = Samples.prose(300_000, 1);
    HuffParameters.Builder plain = HuffParameters.builder().table(HuffTable.train(List.of(prose)));
    byte[] without = Huff.compress(prose, plain);
    byte[] with = Huff.compress(prose, plain.layout(PayloadLayout.LANES).threads(2));
    assertFalse(Arrays.equals(without, with));
    assertArrayEquals(prose, Huff.decompress(with, plain));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6})
  void filesGrowByUnderOnePercent(int effort) throws IOException {
    byte[] sparse = new byte[600_000];
    sparse[300_001] = 1;
    for (byte[] data :
        List.of(
            Samples.prose(400_000, 1),
            Samples.mixed(900_000, 2),
            Samples.floats(400_000, 3),
            Samples.log(400_000, 4),
            Samples.noise(200_000, 5),
            sparse)) {
      for (int blockSize : new int[] {1 << 17, 1 << 20}) {
        int plain =
            Huff.compress(data, HuffParameters.builder().effort(effort).blockSize(blockSize))
                .length;
        byte[] file = Huff.compress(data, lanes().effort(effort).blockSize(blockSize));
        assertArrayEquals(data, Huff.decompress(file));
        assertTrue(file.length <= 1.01 * plain, file.length + " against " + plain);
      }
    }
  }

  /** The code comes from a sample of the bytes, which misses these. */
  @Test
  void bytesThatOccurOnceAreKept() throws IOException {
    Random random = new Random(4);
    for (int round = 0; round < 20; round++) {
      byte[] data = Samples.prose(70_000 + random.nextInt(500), round);
      for (int rare = 128; rare < 128 + round; rare++) {
        data[rare % 2 == 0 ? random.nextInt(data.length) : data.length - 1 - random.nextInt(400)] =
            (byte) rare;
      }
      assertEquals(Set.of("whole"), kindsWithLanes(data, lanes()));
    }
  }

  @Test
  void everyHeaderFormatRoundTrips() throws IOException {
    byte[] data = Samples.prose(80_000, 5);
    for (HeaderFormat format : HeaderFormat.values()) {
      assertArrayEquals(
          data, Huff.decompress(Huff.compress(data, lanes().headerFormat(format))), format.name());
    }
  }
}
