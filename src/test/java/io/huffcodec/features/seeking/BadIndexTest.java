package io.huffcodec.features.seeking;

import static io.huffcodec.features.seeking.IndexTest.read;
import static io.huffcodec.testing.Samples.concat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.support.report.Loss;
import io.huffcodec.testing.CountingChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecIndex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged, stale and crafted indexes. */
class BadIndexTest {
  private static final HuffParameters.Builder PLAIN = HuffParameters.builder();
  private static final Examiner EXAMINER =
      new Examiner(HuffParameters.builder().skipPadding(true).build());
  private static final int SIZE = 5000;
  private static final byte[] A = Samples.noise(SIZE, 1);
  private static final byte[] B = Samples.noise(SIZE, 2);
  private static final byte[] C = Samples.noise(SIZE, 3);
  private static final byte[] DATA = concat(A, B, C);

  /** Puts an intact member first, which must stay readable. */
  private static void assertRefusesAt(byte[] file, long offset) throws IOException {
    byte[] first = Samples.noise(70_000, 4);
    SeekableByteChannel channel = Huff.channel(concat(new SpecIndex(first).toBytes(), file), PLAIN);
    assertThrows(HuffCorruptException.class, () -> read(channel, first.length + offset, 1));
    assertArrayEquals(Arrays.copyOf(first, 9), read(channel, 0, 9));
  }

  @Test
  void everyFlippedBitIsNoticedByStreamsAndCostsNoData() throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    byte[] whole = member.toBytes();
    for (int bit = 8 * (int) member.position; bit < 8 * whole.length; bit++) {
      byte[] file = whole.clone();
      file[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThrows(HuffException.class, () -> Huff.decompress(file));

      // The first tag and length, the total and the chain are framing, as a head is.
      if (bit / 8 >= member.position + 5 && bit / 8 < whole.length - 6) {
        assertArrayEquals(C, read(Huff.channel(file, PLAIN), 2 * SIZE, SIZE));
        assertEquals(3, EXAMINER.list(new CountingChannel(file)).blocks());
      } else {
        assertThrows(HuffException.class, () -> Huff.channel(file, PLAIN));
      }

      ByteArrayOutputStream saved = new ByteArrayOutputStream();
      List<Loss> losses = new ArrayList<>();
      EXAMINER.salvage(new CountingChannel(concat(file, whole)), saved, losses::add);
      assertArrayEquals(concat(DATA, DATA), saved.toByteArray());
      assertFalse(losses.isEmpty());
    }
  }

  @Test
  void aCutAnywhereInItFailsTheOpening() {
    SpecIndex member = new SpecIndex(A, B, C);
    byte[] whole = member.toBytes();
    for (int length = (int) member.position; length < whole.length; length++) {
      byte[] file = Arrays.copyOf(whole, length);
      assertThrows(HuffTruncatedException.class, () -> Huff.channel(file, PLAIN));
    }
  }

  @Test
  void entriesOfAnotherVersionOfTheFileAreRefused() throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    member.steps.clear();
    member.steps.addAll(new SpecIndex(Arrays.copyOf(A, SIZE - 1), B, C).steps);
    assertRefusesAt(member.toBytes(), SIZE + 5);
  }

  @Test
  void theWholeRecordOfAnotherVersionIsRefusedWhereItsChainIsMet() throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    member.chain = new SpecIndex(A, B, B).chain;
    assertRefusesAt(member.toBytes(), 2 * SIZE);
  }

  @Test
  void anEntryAtTheMarkerOfAnotherOffsetIsRefused() throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    member.steps.set(0, member.steps.get(0) + member.steps.get(2));
    member.steps.subList(2, 4).clear();
    assertRefusesAt(member.toBytes(), SIZE);
  }

  @Test
  void anEntryAtASyncRecordInsideStoredDataIsRefused() throws IOException {
    SpecIndex inner = new SpecIndex(A, C);
    SpecIndex member = new SpecIndex(A, inner.toBytes());
    long body = member.position - inner.toBytes().length;
    member.steps.set(0, body + inner.steps.get(0));
    assertRefusesAt(member.toBytes(), SIZE);
  }

  @Test
  void aFileCutAfterAnIndexedFileThatItStoresIsTruncated() {
    byte[] file = SpecFile.start().stored(new SpecIndex(A, B).toBytes()).toBytes();
    assertThrows(HuffTruncatedException.class, () -> Huff.channel(file, PLAIN));
  }

  @ParameterizedTest
  @ValueSource(ints = {-SIZE, -1, 1, SIZE})
  void aForgedTotalFailsTheReadThatReachesIt(int error) throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    member.total += error;
    member.steps.subList(2, 4).clear();
    assertRefusesAt(member.toBytes(), member.total - 1);
    assertThrows(HuffCorruptException.class, () -> Huff.decompress(member.toBytes()));
  }

  @Test
  void aPositionThatSwallowsTheMemberBeforeMakesTheFileInvalid() throws IOException {
    byte[] first = new SpecIndex(A, B, C).toBytes();
    SpecIndex second = new SpecIndex(C, B, A);
    second.position += first.length;
    byte[] file = concat(first, second.toBytes());
    assertThrows(HuffCorruptException.class, () -> Huff.decompress(file));
    // The first head gives the index away, so the channel hops.
    assertArrayEquals(concat(DATA, C, B, A), Huff.readThroughChannel(file, PLAIN));
  }

  @Test
  void aSeekChecksTheHeadsThatItHopsOver() throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    int second = member.steps.get(0).intValue();
    int third = second + member.steps.get(2).intValue();
    member.steps.clear();
    byte[] file = member.toBytes();
    byte[] swapped = file.clone();
    System.arraycopy(file, third, swapped, second, third - second);
    System.arraycopy(file, second, swapped, third, third - second);
    assertRefusesAt(swapped, SIZE);
    assertRefusesAt(swapped, 2 * SIZE);
  }

  @Test
  void aDamagedHeadFailsOnlyTheReadsThatMeetIt() throws IOException {
    SpecIndex member = new SpecIndex(A, B, C);
    byte[] file = member.toBytes();
    file[member.steps.get(0).intValue() + 18] ^= 1;
    assertRefusesAt(file, SIZE);
    assertTrue(Arrays.equals(C, read(Huff.channel(file, PLAIN), 2 * SIZE, SIZE)));
  }
}
