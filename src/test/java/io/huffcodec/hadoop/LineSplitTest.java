package io.huffcodec.hadoop;

import static io.huffcodec.hadoop.SplitFiles.MARKER;
import static io.huffcodec.hadoop.SplitFiles.cutsEvery;
import static io.huffcodec.hadoop.SplitFiles.lines;
import static io.huffcodec.hadoop.SplitFiles.markerOffsets;
import static io.huffcodec.hadoop.SplitFiles.members;
import static io.huffcodec.hadoop.SplitFiles.string;
import static io.huffcodec.hadoop.SplitFiles.synced;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is split, Hadoop's line readers give each record once, and in order. */
class LineSplitTest {
  @TempDir Path folder;

  /** Each text comes in pieces, with an entry point before each piece. */
  static Stream<Arguments> texts() {
    return Stream.of(
        text("LF", null, "a\nb", "b\n", "c", "\n", "\n\nd\n", "e"),
        text("CR", null, "a\rb", "b\r", "c", "\r", "\r\rd\r", "e\r"),
        text("CRLF", null, "a\r", "\nb", "\r", "\n", "c\r\n", "\r\nd", "\r\n"),
        text("one-byte delimiter", ";", "a;b\n", "b;", "c", ";", ";d"),
        text("long delimiter", "<=>", "a<", "=>b<=", ">c<", "=", ">", "d<=>", "e<=>"),
        text("false starts of a delimiter", "<=>", "a<", "b<=>c<=", "<=>d<", "=", "e<=>f<="),
        text("lines longer than a block", null, "a\n" + "b".repeat(20), "c".repeat(20), "d\ne"),
        text("no line end", null, "a", "b", "c"),
        text("empty pieces", null, "", "", "a\nb\n", "", "", "c\nd", "", "e\n", ""),
        text("empty first line", null, "", "\n", "a"),
        text("nothing", null, "", ""));
  }

  private static Arguments text(String name, String delimiter, String... pieces) {
    return argumentSet(name, delimiter, List.of(pieces));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void splitsAnywhereAmongMembers(String delimiter, List<String> pieces) throws IOException {
    assertSplitsAnywhere(members(pieces), String.join("", pieces), delimiter);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void splitsAnywhereAmongSyncRecords(String delimiter, List<String> pieces) throws IOException {
    assertSplitsAnywhere(synced(pieces), String.join("", pieces), delimiter);
  }

  @Test
  void ignoresMarkersInStoredData() throws IOException {
    String inner = string(synced(List.of("inner\n", "file\n")));
    List<String> pieces = List.of("a\n" + inner, MARKER + "\n", MARKER + "\2\nb", inner);
    byte[] file = members(pieces);
    assertTrue(string(file).contains("inner\n"), "the inner file is stored");
    assertSplitsAnywhere(file, String.join("", pieces), null);
  }

  @Test
  void splitsRandomConcatenationsAtRandomOffsets() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      String delimiter = round % 2 == 0 ? null : "<=>";
      List<String> tokens =
          delimiter == null ? List.of("\r", "\n", "\r\n") : List.of("<=>", "<=>", "<", "<=");
      StringBuilder text = new StringBuilder();
      for (char letter = 'a'; letter < 'm'; letter++) {
        text.append(random.nextBoolean() ? letter : "");
        text.append(tokens.get(random.nextInt(tokens.size())));
      }
      List<String> pieces = new ArrayList<>();
      for (int start = 0, end; start < text.length(); start = end) {
        end = Math.min(start + random.nextInt(5), text.length());
        pieces.add(text.substring(start, end));
      }
      int half = pieces.size() / 2;
      byte[] bytes =
          Samples.concat(
              synced(pieces.subList(0, half)), members(pieces.subList(half, pieces.size())));
      long[] cuts = random.longs(8, 0, bytes.length + 1).sorted().toArray();
      for (LineApi api : LineApi.values()) {
        assertEquals(
            lines(text.toString(), delimiter),
            api.readSplits(write(bytes), delimiter, cuts),
            api + ", round " + round);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void splitsAroundTheEncodersSyncRecords(LineApi api) throws IOException {
    byte[] text = Samples.prose(1_200_000, 1);
    byte[] bytes = Huff.compress(text);
    long[] markers = markerOffsets(bytes);
    assertTrue(markers.length >= 3, "the file has sync records");
    Path file = write(bytes);
    List<String> expected = lines(string(text), null);
    // The last two put each marker across the end of the scan's first 16 KiB.
    for (int shift : new int[] {-8, -7, -6, -1, 0, 1, 6, 7, 8, 13, -16_384, -16_381}) {
      long[] cuts = {markers[1] + shift, markers[2] + shift};
      assertIterableEquals(expected, api.readSplits(file, null, cuts), "shift " + shift);
    }
  }

  @ParameterizedTest
  @EnumSource
  void finishesALineThatSpansSeveralSplits(LineApi api) throws IOException {
    String text = "a\n" + string(Samples.noise(900_000, 1)).replace('\n', ' ') + "\nb";
    byte[] bytes = Huff.compress(Samples.ascii(text));
    assertIterableEquals(
        lines(text, "\n"), api.readSplits(write(bytes), "\n", cutsEvery(100_000, bytes.length)));
  }

  @ParameterizedTest
  @EnumSource
  void readsLittleMoreThanItsRange(LineApi api) throws IOException {
    byte[] text = Samples.prose(12_000_000, 2);
    byte[] bytes = Huff.compress(text);
    Path file = write(bytes);
    long[] markers = markerOffsets(bytes);
    int splitSize = 1 << 20;
    // This text shrinks to under 60%, with room to spare for the file system's 4 KiB buffer.
    int codedBlock = (256 << 10) * 6 / 10;
    List<String> lines = new ArrayList<>();
    for (long start = 0; start < bytes.length; start += splitSize) {
      long end = Math.min(start + splitSize, bytes.length);
      long nextMarker =
          Arrays.stream(markers).filter(at -> at >= end).findFirst().orElse(bytes.length);
      long before = LocalHadoop.bytesRead();
      api.read(LineApi.split(file, start, end), null, lines);
      long read = LocalHadoop.bytesRead() - before;
      assertTrue(
          read >= end - start && read <= nextMarker - start + codedBlock,
          read + " bytes read for " + start + " to " + end);
    }
    assertIterableEquals(lines(string(text), null), lines);
  }

  private void assertSplitsAnywhere(byte[] bytes, String text, String delimiter)
      throws IOException {
    Path file = write(bytes);
    List<String> expected = lines(text, delimiter);
    for (LineApi api : LineApi.values()) {
      for (int cut = 0; cut <= bytes.length; cut++) {
        assertEquals(expected, api.readSplits(file, delimiter, cut), api + ", cut at " + cut);
      }
      for (int size : new int[] {1, 29, 64}) {
        long[] cuts = cutsEvery(size, bytes.length);
        assertEquals(expected, api.readSplits(file, delimiter, cuts), api + ", size " + size);
      }
    }
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("lines.huff"), bytes);
  }
}
