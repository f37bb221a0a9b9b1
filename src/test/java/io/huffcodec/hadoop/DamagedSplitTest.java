package io.huffcodec.hadoop;

import static io.huffcodec.hadoop.SplitFiles.cutsEvery;
import static io.huffcodec.hadoop.SplitFiles.markerOffsets;
import static io.huffcodec.hadoop.SplitFiles.members;
import static io.huffcodec.hadoop.SplitFiles.synced;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a damaged file is split, some task fails with the cause. */
class DamagedSplitTest {
  private static final List<String> PIECES = List.of("a\nb\n", "c\nd\n", "e\nf\n");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void findsDamageToAnyByte(LineApi api) throws IOException {
    byte[] sound = Samples.concat(synced(PIECES), members(List.of("", "g\n", "")));
    long[] markers = markerOffsets(sound);
    for (int at = 0; at < sound.length; at++) {
      byte[] damaged = sound.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      assertFails(HuffException.class, api, damaged, markers, new long[] {at}, new long[] {at + 1});
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsACutAtAnyLength(LineApi api) throws IOException {
    byte[] sound = synced(PIECES);
    for (int length = 1; length < sound.length; length++) {
      byte[] cut = Arrays.copyOf(sound, length);
      assertFails(HuffTruncatedException.class, api, cut, cutsEvery(16, length));
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsThatAllBetweenTwoMarkersIsMissing(LineApi api) throws IOException {
    byte[] sound = synced(PIECES);
    long[] markers = markerOffsets(sound);
    byte[] shortened =
        Samples.concat(
            Arrays.copyOf(sound, (int) markers[1]),
            Arrays.copyOfRange(sound, (int) markers[2], sound.length));
    assertFails(HuffCorruptException.class, api, shortened, new long[] {markers[1]});
  }

  @ParameterizedTest
  @EnumSource
  void findsGarbageAfterTheEnd(LineApi api) throws IOException {
    byte[] sound = synced(PIECES);
    byte[] padded = Samples.concat(sound, new byte[40]);
    assertFails(HuffCorruptException.class, api, padded, new long[] {sound.length});
  }

  @ParameterizedTest
  @EnumSource
  void refusesPlainTextAndAFileOfNoBytes(LineApi api) throws IOException {
    assertFails(NotHuffException.class, api, Samples.ascii("plain\ntext\n"), new long[] {4});
    assertFails(HuffTruncatedException.class, api, new byte[0]);
  }

  @ParameterizedTest
  @EnumSource
  void saysWhereInTheFileALaterSplitFailed(LineApi api) throws IOException {
    byte[] bytes = members(PIECES);
    long lastMember = markerOffsets(bytes)[2];
    bytes[SplitFiles.string(bytes).indexOf("e\nf")] = 'E';
    var split = LineApi.split(write(bytes), lastMember - 3, bytes.length);
    HuffException failure =
        assertThrows(HuffCorruptException.class, () -> api.read(split, null, List.of()));
    assertEquals(lastMember + SplitFiles.MARKER.length(), failure.getOffset());
  }

  @ParameterizedTest
  @EnumSource
  void refusesAFileThatNeedsATrainedTable(LineApi api) throws IOException {
    byte[] text = Samples.prose(2000, 1);
    HuffTable table = HuffTable.train(List.of(text));
    Path file = write(Huff.compress(text, HuffParameters.builder().table(table)));
    HuffException failure = assertThrows(HuffException.class, () -> api.readSplits(file, null));
    assertTrue(failure.getMessage().contains("table"), failure.getMessage());
  }

  /** Reads the file whole, and then with each set of cuts. */
  private void assertFails(
      Class<? extends HuffException> cause, LineApi api, byte[] bytes, long[]... cutSets)
      throws IOException {
    Path file = write(bytes);
    assertThrows(cause, () -> api.readSplits(file, null));
    for (long[] cuts : cutSets) {
      assertThrows(cause, () -> api.readSplits(file, null, cuts), Arrays.toString(cuts));
    }
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("damaged.huff"), bytes);
  }
}
