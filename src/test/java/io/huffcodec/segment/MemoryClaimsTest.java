package io.huffcodec.segment;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.segment.choosing.MemoryNeeds;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCodeTables;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.Variants;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.MemoryLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryClaimsTest {
  @ParameterizedTest
  @EnumSource
  void anySegmentFitsThe32MibBesideAWindowAndABody(SegmentKind kind) {
    List<Claim> scratch = new ArrayList<>(kind.largestClaims());
    // What may be nested in it.
    scratch.addAll(SegmentKind.BYTES.largestClaims());
    assertTrue(1024 * MemoryBudget.kibFor(scratch) <= SegmentDecoder.MOST_SCRATCH_BYTES);

    long windowAndBody = (16L << 20) + Bytes.SLACK + ClaimedBuffer.capacityFor(4 << 20);
    assertTrue(
        new MemoryBudget(32 << 10).hasRoom(windowAndBody + SegmentDecoder.MOST_SCRATCH_BYTES));
  }

  /**
   * Reads a file under the least limit that lets it pass, and returns that limit and the stream.
   */
  private static Map.Entry<Integer, InputStream> readUnderLeastLimit(byte[] file)
      throws IOException {
    for (int kib = 0; ; ) {
      InputStream in = Huff.open(file, HuffParameters.builder().memoryLimitKiB(kib));
      try {
        in.skip(Long.MAX_VALUE);
        return Map.entry(kib, in);
      } catch (HuffLimitException e) {
        // Each refusal names the next need, which may be a single leaf further on.
        long needed = ((MemoryLimitException) e.getCause()).getMemoryNeededInKb();
        kib = (int) Math.max(needed, kib + kib / 16L);
      }
    }
  }

  static Stream<Arguments> files() {
    List<Arguments> all = new ArrayList<>();
    for (int length : new int[] {300, 20_000, 600_000}) {
      for (String alphabet : List.of("auto", "planes:4", "bits:16", "words")) {
        all.add(Arguments.of(length, alphabet, HeaderFormat.AUTO));
      }
    }
    for (HeaderFormat format : SpecCodeTables.formats()) {
      all.add(Arguments.of(20_000, "words", format));
      all.add(Arguments.of(20_000, "bits:16", format));
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("files")
  void aClaimIsNeverUnderWhatIsHeldNorOverTwiceWhatIsAllocated(
      int length, String alphabet, HeaderFormat format) throws IOException {
    for (byte[] data :
        List.of(
            Samples.prose(length, 1),
            Samples.log(length, 1),
            Samples.noise(length, 1),
            Samples.waves(length, SampleFormat.parse("32le"), 1))) {
      byte[] file = Huff.compress(data, Variants.of(format, Alphabet.parse(alphabet)).effort(4));
      Map.Entry<Integer, InputStream> read = readUnderLeastLimit(file);
      long claimed = 1024L * read.getKey();
      long held = Reachable.bytes(read.getValue());
      long allocated =
          Allocations.of(() -> Huff.open(file, HuffParameters.builder()).skip(Long.MAX_VALUE));
      String figures = claimed + " claimed, " + held + " held, " + allocated + " allocated";
      assertTrue(claimed >= held && claimed <= 2 * allocated + 1024, figures);
    }
  }

  @Test
  void effort9NeedsUnder17MibWithEveryKindInItsLargestBlocks() throws IOException {
    // Many distinct words and pairs, which is what makes tables large.
    Random random = new Random(2);
    String[] words = new String[70_000];
    Arrays.setAll(
        words, i -> " " + Long.toString(random.nextLong() >>> 30, 36).replaceAll("[0-9]", "e"));
    String text = random.ints(150_000, 0, words.length).mapToObj(i -> words[i]).collect(joining());
    byte[] data =
        Samples.concat(
            Samples.noise(4 << 20, 2),
            Arrays.copyOf(Samples.ascii(text), 1 << 20),
            Samples.records(256 << 10, 7, 2),
            Samples.log(256 << 10, 2),
            Samples.noise(5 << 19, 3));
    byte[] file = Huff.compress(data, HuffParameters.builder().effort(9));
    assertTrue(Huff.kinds(file).containsAll(Set.of("words", "planes:7", "matches")));
    assertArrayEquals(
        data, Huff.decompress(file, HuffParameters.builder().memoryLimitKiB(17 << 10)));
  }

  @Test
  void theDefaultWriterHoldsUnder900Kib() throws IOException {
    for (byte[] data :
        List.of(Samples.mixed(3 << 20, 4), Samples.floats(1 << 20, 4), Samples.noise(1 << 20, 4))) {
      OutputStream out = new HuffCompressorOutputStream(OutputStream.nullOutputStream());
      for (int at = 0; at < data.length; at += 1024) {
        out.write(data, at, 1024);
      }
      assertTrue(Reachable.bytes(out) < 900 * 1024);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, auto, false",
    "3, auto, false",
    "6, auto, false",
    "9, auto, false",
    "4, words, false",
    "4, bits:16, false",
    "2, auto, true",
    "4, auto, true",
    "7, auto, true"
  })
  void aWritersThreadTakesNoMoreThanItsEstimate(int effort, String name, boolean archive)
      throws IOException {
    Alphabet alphabet = Alphabet.parse(name);
    HuffParameters.Builder parameters =
        HuffParameters.builder().effort(effort).archive(archive).alphabet(alphabet);
    EncoderSettings settings = Huff.encoderSettings(parameters);
    int blockSize = settings.blockSize();
    OutputStream out =
        new HuffCompressorOutputStream(OutputStream.nullOutputStream(), parameters.build());
    out.write(Samples.concat(Samples.prose(300_000, 5), Samples.repeats(300_000, 5)));
    if (archive) {
      out.write(Samples.ascii(TabularText.csv(80_000, 5)));
    }
    out.write(Samples.noise(blockSize, 5));
    // One block is in flight here, and a further thread brings two more. All share the window.
    long held = Reachable.bytes(out) - settings.reach();
    assertTrue(held + 4L * blockSize < MemoryNeeds.forWritingThread(settings), held + " bytes");
  }
}
