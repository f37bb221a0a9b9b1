package io.huffcodec.segment;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Claim;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecTables;
import io.huffcodec.testing.Variants;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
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
import org.junit.jupiter.params.provider.MethodSource;

class MemoryClaimsTest {
  /** Every kind at its costliest, one after another, since buffers are kept from block to block. */
  @Test
  void noFileNeedsMoreThanTheDocumented32Mib() {
    Set<Claim> claims = new HashSet<>(BlockBuffer.largestClaims());
    for (SegmentKind kind : SegmentKind.values()) {
      claims.addAll(kind.largestClaims());
    }
    assertEquals(32 * 1024, MemoryBudget.MOST_KIB);
    MemoryBudget budget = new MemoryBudget(MemoryBudget.MOST_KIB);
    for (Claim claim : claims) {
      assertDoesNotThrow(() -> budget.newAccount().claim(claim.bytes(), 0), claim.toString());
    }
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
    for (HeaderFormat format : SpecTables.formats()) {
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
  @CsvSource({"1, auto", "3, auto", "6, auto", "9, auto", "4, words", "4, bits:16"})
  void aWritersThreadTakesNoMoreThanItsEstimate(int effort, String name) throws IOException {
    Alphabet alphabet = Alphabet.parse(name);
    EncoderSettings settings =
        new EncoderSettings(
            new EncoderSettings.Choices(
                effort,
                false,
                HeaderFormat.AUTO,
                PayloadLayout.AUTO,
                alphabet,
                null,
                null,
                0,
                0,
                Dictionary.NONE,
                null,
                false));
    int blockSize = settings.blockSize();
    HuffParameters parameters = HuffParameters.builder().effort(effort).alphabet(alphabet).build();
    OutputStream out = new HuffCompressorOutputStream(OutputStream.nullOutputStream(), parameters);
    out.write(Samples.concat(Samples.prose(300_000, 5), Samples.repeats(300_000, 5)));
    out.write(Samples.noise(blockSize, 5));
    // One block is in flight here, and a further thread brings two more.
    assertTrue(Reachable.bytes(out) + 4L * blockSize < settings.bytesPerThread());
  }
}
