package io.huffcodec.features.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecMatches;
import io.huffcodec.testing.Variants;
import io.huffcodec.testing.Wire;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is built to cost much, and the largest blocks, each read in a small heap. */
@Tag("slow")
public class CostlyInputIT {
  /** Linear time takes a few seconds, and anything worse would take hours. */
  private static final Duration CAP = Duration.ofMinutes(2);

  private static final int MILLION = 1_000_000;
  private static final int LARGEST = 4 << 20;

  @TempDir Path folder;

  /** Prints the outcome of streaming a file, and of reading its last byte through the channel. */
  public static final class Reader {
    private Reader() {}

    public static void main(String[] args) throws IOException {
      Path file = Path.of(args[0]);
      HuffParameters limited = HuffParameters.builder().outputLimit(1L << 30).build();
      try (InputStream in =
          new HuffCompressorInputStream(
              new BufferedInputStream(Files.newInputStream(file)), true, limited)) {
        System.out.print(in.skip(Long.MAX_VALUE));
      } catch (HuffException e) {
        System.out.print(Fixtures.refusal(e));
      }
      try (SeekableByteChannel in =
          new HuffSeekableByteChannel(Files.newByteChannel(file), limited)) {
        in.position(Math.max(in.size() - 1, 0)).read(ByteBuffer.allocate(1));
        System.out.print(" " + in.size());
      } catch (HuffException e) {
        System.out.print(" " + Fixtures.refusal(e));
      }
    }
  }

  /** Writes a member with one largest block for each alphabet, kind of data and costly format. */
  public static final class LargestWriter {
    private LargestWriter() {}

    public static void main(String[] args) throws IOException {
      try (OutputStream file = Files.newOutputStream(Path.of(args[0]))) {
        for (byte[] data : List.of(Samples.prose(LARGEST, 1), Samples.noise(LARGEST, 1))) {
          for (String alphabet : List.of("auto", "bits:1", "bits:16", "words", "planes:16")) {
            for (HeaderFormat format : List.of(HeaderFormat.AUTO, HeaderFormat.CHILD_ARRAY)) {
              file.write(
                  Huff.compress(
                      data,
                      Variants.of(format, Alphabet.parse(alphabet)).effort(9).blockSize(LARGEST)));
            }
          }
        }
      }
    }
  }

  /** Writes the largest block of each kind of data on which a search for matches could be slow. */
  public static final class RepetitiveWriter {
    private RepetitiveWriter() {}

    public static void main(String[] args) throws IOException {
      byte[] counter = new byte[LARGEST];
      for (int i = 0; i < LARGEST; i += 16) {
        // The same eight bytes, and so the same hashes, with an end that sorts after all before.
        ByteBuffer.wrap(counter, i, 16).putLong(0x0123456789ABCDEFL).putLong(i);
      }
      byte[] almostRuns = new byte[LARGEST];
      for (int i = 0; i < LARGEST; i += 100 + i % 61) {
        almostRuns[i] = 1;
      }
      byte[] period = repeated(Samples.ascii("abcabcd."), LARGEST / 8);
      try (OutputStream file = Files.newOutputStream(Path.of(args[0]))) {
        for (byte[] data : List.of(new byte[LARGEST], period, counter, almostRuns)) {
          for (int effort : new int[] {2, 4, 7, 9}) {
            file.write(
                Huff.compress(data, HuffParameters.builder().effort(effort).blockSize(LARGEST)));
          }
        }
      }
    }
  }

  @Test
  void runsShortPeriodsAndCollidingHashesEncodeInLinearTime() throws Exception {
    Path file = folder.resolve("repetitive.huff");
    assertEquals("", run("-Xmx128m", RepetitiveWriter.class, file));
    assertOutcome(16 * LARGEST, Files.readAllBytes(file));
  }

  @Test
  void aMillionTinyMatchesSegments() throws Exception {
    assertOutcome(
        3 * MILLION,
        repeated(block("aaa", SpecMatches.plain("a").again(2, 0).toWire(), MILLION / 4), 4));
  }

  private void assertOutcome(Object expected, byte[] file) throws Exception {
    Path path = Files.write(folder.resolve("input.huff"), file);
    assertEquals(expected + " " + expected, run("-Xmx64m", Reader.class, path));
  }

  private static String run(String heap, Class<?> main, Path file) throws Exception {
    return Processes.output(Processes.java(heap, main.getName(), file.toString()), CAP);
  }

  private static byte[] repeated(byte[] part, int times) {
    return Samples.concat(Collections.nCopies(times, part).toArray(byte[][]::new));
  }

  /** Returns a member whose one block has a segment many times over. */
  private static byte[] block(String decoded, Wire segment, int times) {
    return SpecFile.start()
        .block(0, Samples.ascii(decoded.repeat(times)), repeated(segment.toBytes(), times))
        .end()
        .toBytes();
  }

  @Test
  void theLargestBlocksEncodeIn128MibAndDecodeIn64() throws Exception {
    Path file = folder.resolve("largest.huff");
    assertEquals("", run("-Xmx128m", LargestWriter.class, file));
    assertOutcome(20 * LARGEST, Files.readAllBytes(file));
  }

  @Test
  void aBufferThatGrowsIsNotHeldTwice() throws Exception {
    // The heap's old space has room for either block, but not for both.
    byte[] file =
        SpecFile.start()
            .stored(new byte[LARGEST * 15 / 16])
            .stored(new byte[LARGEST])
            .end()
            .toBytes();
    Path path = Files.write(folder.resolve("growing.huff"), file);
    ProcessBuilder small =
        Processes.java(
            "-Xmx9m", "-Xmn1m", "-XX:+UseSerialGC", Streamer.class.getName(), path.toString());
    assertEquals("" + LARGEST * 31 / 16, Processes.output(small, CAP));
  }

  /** Prints the decoded size of a file. */
  public static final class Streamer {
    private Streamer() {}

    public static void main(String[] args) throws IOException {
      try (InputStream in = new HuffCompressorInputStream(new FileInputStream(args[0]))) {
        System.out.print(in.skip(Long.MAX_VALUE));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"--no-archive, -Xmx128m", "--archive, -Xmx256m"})
  void theCommandsThreadsFitASmallHeapOnManyCores(String mode, String heap) throws Exception {
    byte[] data = Samples.concat(Samples.prose(500_000, 1), Samples.noise(60 << 20, 1));
    String file = Files.write(folder.resolve("large"), data).toString();
    for (List<String> arguments :
        List.of(List.of("-9", mode, file), List.of("-t", file + ".huff"))) {
      ProcessBuilder command =
          Processes.java("-XX:ActiveProcessorCount=32", heap, "io.huffcodec.cli.Main");
      command.command().addAll(arguments);
      assertEquals("", Processes.output(command, CAP));
    }
  }

  @Test
  void hugeClaimedSizes() throws Exception {
    assertOutcome(
        "corrupt",
        SpecFile.start().head(Wire.of(0x10).varint(1L << 40).varint(1L << 40), 0, 0).toBytes());
    assertOutcome(
        "truncated",
        SpecFile.start().head(Wire.of(0x10).varint(LARGEST).varint(2 * LARGEST), 0, 0).toBytes());
  }

  @Test
  void aHugeVocabularyIsRefused() throws Exception {
    assertOutcome("corrupt", Files.readAllBytes(Fixtures.FOLDER.resolve("bad-words-1-mib.huff")));
  }

  @Test
  void theLargestVocabularyWithEqualHashCodes() throws Exception {
    // "Aa" and "BB" have one String hash code, and so has every word made of them.
    Wire segment = Wire.of(6).varint(1 << 20).u8(4).bits("0".repeat(105) + "1".repeat(16));
    Wire payload = Wire.of(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 1 << 15; i++) {
      String word = Wire.binary(i, 16).replace("0", "Aa").replace("1", "BB");
      segment.gamma(word.length()).text(word);
      payload.bits(i, 15);
      text.append(word);
    }
    assertOutcome(
        1 << 20, SpecFile.of(text.toString(), segment.pad().varint(1 << 15).add(payload)));
  }

  @Test
  void aMillionEmptyMembers() throws Exception {
    assertOutcome(0, repeated(SpecFile.start().end().toBytes(), MILLION));
  }

  @Test
  void aMillionTinyBlocks() throws Exception {
    assertOutcome(MILLION, repeated(SpecFile.start().stored("a").end().toBytes(), MILLION));
  }

  @Test
  void aMillionTinyTablesOfEachKind() throws Exception {
    List<String> one = List.of("a");
    NavigableMap<String, String> flat = new TreeMap<>();
    IntStream.range(0, 256).forEach(i -> flat.put(Wire.binary(i, 8), Character.toString(i)));
    SpecCode bytes = new SpecCode(8, flat);
    SpecCode pairs = SpecCode.of(16, "\0", "0", "\uffff", "1");
    SpecCode words = SpecCode.of(SpecCode.WORDS, "a", "0", "b", "1");
    int times = MILLION / 4;
    byte[] quarter =
        Samples.concat(
            block(
                "a",
                Wire.of(3).add(bytes.header(HeaderFormat.COMPACT, 1)).add(bytes.fourStreams(one)),
                times),
            block(
                "\377\377",
                Wire.of(5, 16, 2).add(pairs.coded(HeaderFormat.BASE2, List.of("\uffff"))),
                times),
            block(
                "ab",
                Wire.of(6, 2).add(words.coded(HeaderFormat.COMPACT, List.of("a", "b"))),
                times));
    assertOutcome(5 * MILLION, repeated(quarter, 4));
  }

  @Test
  void aFewBytesThatExpandWithoutEndMeetTheOutputLimit() throws Exception {
    assertOutcome(
        "limit",
        repeated(SpecFile.of(new byte[LARGEST], Wire.of(2).varint(LARGEST).u8(0)), 100_000));
  }
}
