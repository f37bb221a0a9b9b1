package io.huffcodec.features.streams;

import static io.huffcodec.HuffPushDecoder.Status.HAS_OUTPUT;
import static io.huffcodec.HuffPushDecoder.Status.MEMBER_END;
import static io.huffcodec.HuffPushDecoder.Status.NEEDS_INPUT;
import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.Samples.concat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffPushDecoder;
import io.huffcodec.HuffTable;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Mutations;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** FixturesTest also feeds it every fixture, a byte at a time. */
class HuffPushDecoderTest {
  private static final byte[] LOG = ascii(TabularText.log(1500, 1));
  private static final HuffTable TABLE = HuffTable.train(List.of(LOG));
  private static final HuffDictionary DICTIONARY =
      HuffDictionary.of(ascii(TabularText.log(100, 2)));
  private static final byte[] MEMBER =
      SpecFile.start().stored("abc").sync().stored("de").end().toBytes();

  private final Random random = new Random(1);
  private final HuffPushDecoder decoder = new HuffPushDecoder();
  private final ByteBuffer room = ByteBuffer.allocate(1000);

  private static HuffParameters.Builder builder() {
    return HuffParameters.builder();
  }

  private static ByteBuffer nothing() {
    return ByteBuffer.allocate(0);
  }

  static Stream<HuffParameters.Builder> settings() {
    return Stream.of(
        builder(),
        builder().effort(4).blockSize(5000),
        builder().archive(true).blockSize(40_000),
        builder().history(4096),
        builder().table(TABLE).blockSize(5000),
        builder().dictionary(DICTIONARY).blockSize(5000),
        builder().dictionary(DICTIONARY).history(65_536));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void givesTheDataWhereverItIsCut(HuffParameters.Builder parameters) throws IOException {
    byte[] member = Huff.compress(LOG, parameters);
    byte[] file = concat(member, Huff.compress(new byte[0]), member);
    Outcome expected = Outcome.whole(concat(LOG, LOG));
    assertEquals(expected, Outcome.ofPushing(file, parameters, () -> 1));
    for (int round = 0; round < 5; round++) {
      assertEquals(expected, pushAtRandom(file, parameters));
    }
  }

  @ParameterizedTest
  @MethodSource("settings")
  void refusesDamageAsTheStreamDoes(HuffParameters.Builder parameters) throws IOException {
    byte[] file = concat(Huff.compress(Arrays.copyOf(LOG, 12_000), parameters), MEMBER);
    for (int round = 0; round < 100; round++) {
      byte[] damaged = Mutations.of(file, random);
      assertEquals(Outcome.ofStream(damaged, parameters), pushAtRandom(damaged, parameters));
    }
  }

  @Test
  void refusesEveryCutButThatBetweenMembers() throws IOException {
    byte[] file = concat(MEMBER, MEMBER);
    for (int length = 0; length < file.length; length++) {
      if (length != MEMBER.length) {
        assertRefused(HuffTruncatedException.class, Arrays.copyOf(file, length), builder());
      }
    }
  }

  @Test
  void takesPaddingUnlessRefusedAndOnlyIfWhole() throws IOException {
    HuffParameters.Builder padded = builder();
    byte[] file = Arrays.copyOf(MEMBER, 2048);
    assertEquals(Outcome.whole(ascii("abcde")), Outcome.ofPushing(file, padded, () -> 1));
    assertRefused(HuffCorruptException.class, file, builder().skipPadding(false));
    assertRefused(HuffCorruptException.class, Arrays.copyOf(file, 2047), padded);
    assertRefused(HuffCorruptException.class, concat(file, MEMBER), padded);
  }

  @Test
  void theOutputLimitCountsAllMembers() throws IOException {
    byte[] file = concat(MEMBER, MEMBER);
    assertEquals(Outcome.whole(ascii("abcdeabcde")), pushAtRandom(file, builder().outputLimit(10)));
    assertRefused(HuffLimitException.class, file, builder().outputLimit(9));
  }

  @Test
  void honoursTheMemoryLimit() throws IOException {
    assertRefused(HuffLimitException.class, Huff.compress(LOG), builder().memoryLimitKiB(32));
    byte[] zeros = new byte[17 << 20];
    byte[] far = Huff.compress(zeros, builder().effort(2).history(32 << 20));
    assertRefused(HuffLimitException.class, far, builder());
    assertEquals(Outcome.whole(zeros), pushAtRandom(far, builder().memoryLimitKiB(73 << 10)));
  }

  @Test
  void needsTheTableOrDictionaryThatTheDataNames() throws IOException {
    byte[] withTable = Huff.compress(LOG, builder().table(TABLE));
    assertRefused(HuffUnsupportedException.class, withTable, builder());
    byte[] file = Huff.compress(LOG, builder().dictionary(DICTIONARY));
    assertRefused(HuffUnsupportedException.class, file, builder());
    assertEquals(
        Outcome.whole(LOG), pushAtRandom(file, builder().dictionaryLookup(id -> DICTIONARY)));
  }

  @Test
  void aFlushedLineComesOutWithItsLastByte() throws IOException {
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    try (var out = new HuffCompressorOutputStream(wire, builder().history(65_536).build())) {
      // Enough to slide the window, and to start a second group.
      for (String line : TabularText.log(15_000, 3).lines().toList()) {
        out.write(ascii(line));
        out.flush();
        for (byte value : wire.toByteArray()) {
          assertEquals(0, room.position());
          assertEquals(
              NEEDS_INPUT, decoder.decode(ByteBuffer.wrap(new byte[] {value}), room, false));
        }
        assertEquals(ByteBuffer.wrap(ascii(line)), room.flip());
        room.clear();
        wire.reset();
      }
    }
    assertEquals(MEMBER_END, decoder.decode(ByteBuffer.wrap(wire.toByteArray()), room, true));
  }

  @Test
  void stopsAtEachMembersEndWithTheRestUntouched() throws IOException {
    byte[] empty = Huff.compress(new byte[0]);
    ByteBuffer source = ByteBuffer.wrap(concat(MEMBER, empty, ascii("other data")));
    assertEquals(MEMBER_END, decoder.decode(source, room, true));
    assertEquals(MEMBER.length, source.position());
    assertEquals(MEMBER_END, decoder.decode(source, room, true));
    assertEquals(ByteBuffer.wrap(ascii("other data")), source);
    assertEquals(ByteBuffer.wrap(ascii("abcde")), room.flip());
  }

  @Test
  void standsAtAMembersEndUntilItTakesAnotherByte() throws IOException {
    assertEquals(NEEDS_INPUT, decoder.decode(nothing(), room, false));
    assertEquals(MEMBER_END, decoder.decode(ByteBuffer.wrap(MEMBER), room, false));
    assertEquals(MEMBER_END, decoder.decode(nothing(), room, false));
    assertEquals(NEEDS_INPUT, decoder.decode(ByteBuffer.wrap(MEMBER, 0, 1), room, false));
  }

  @Test
  void aTargetOfTheExactSizeIsEnough() throws IOException {
    ByteBuffer source = ByteBuffer.allocateDirect(100).put(MEMBER).flip().asReadOnlyBuffer();
    ByteBuffer target = ByteBuffer.allocateDirect(5);
    assertEquals(HAS_OUTPUT, decoder.decode(source, nothing(), true));
    assertEquals(MEMBER_END, decoder.decode(source, target, true));
    assertEquals(ByteBuffer.wrap(ascii("abcde")), target.flip());
  }

  @Test
  void takesNothingAfterTheEndOfTheInput() throws IOException {
    assertEquals(MEMBER_END, decoder.decode(ByteBuffer.wrap(MEMBER), room, true));
    assertEquals(MEMBER_END, decoder.decode(nothing(), room, true));
    assertThrows(
        IllegalStateException.class, () -> decoder.decode(ByteBuffer.wrap(MEMBER), room, true));
  }

  @Test
  void aFailureIsFinal() {
    ByteBuffer source = ByteBuffer.wrap(MEMBER).limit(MEMBER.length - 1);
    var failure =
        assertThrows(HuffTruncatedException.class, () -> decoder.decode(source, room, true));
    source.limit(MEMBER.length);
    assertSame(failure, assertThrows(IOException.class, () -> decoder.decode(source, room, true)));
    assertEquals(1, source.remaining());
    assertEquals(ByteBuffer.wrap(ascii("abcde")), room.flip());
  }

  @Test
  void aFailureOfTheLookupIsFinalToo() throws IOException {
    RuntimeException failure = new IllegalArgumentException("no such file");
    HuffParameters.Builder parameters =
        builder()
            .dictionaryLookup(
                id -> {
                  throw failure;
                });
    HuffPushDecoder failing = new HuffPushDecoder(parameters.build());
    ByteBuffer source = ByteBuffer.wrap(Huff.compress(LOG, builder().dictionary(DICTIONARY)));
    assertThrows(IllegalArgumentException.class, () -> failing.decode(source, room, true));
    assertSame(
        failure,
        assertThrows(IOException.class, () -> failing.decode(source, room, true)).getCause());
  }

  @Test
  void leavesNoUncheckedByteInTheTarget() throws IOException {
    byte[] file = Huff.compress(Samples.prose(900, 1));
    file[file.length - 20] ^= 1;
    assertThrows(
        HuffCorruptException.class, () -> decoder.decode(ByteBuffer.wrap(file), room, true));
    assertEquals(ByteBuffer.allocate(room.capacity()), room);
  }

  @Test
  void usesNoOtherThread() throws IOException {
    Executor executor = mock(Executor.class);
    byte[] file = Huff.compress(LOG, builder().blockSize(5000));
    assertEquals(Outcome.whole(LOG), pushAtRandom(file, builder().threads(4).executor(executor)));
    verifyNoInteractions(executor);
  }

  @Test
  void keepsNeitherBuffer() throws IOException {
    List<WeakReference<byte[]>> arrays = feedAllButTheLastByte();
    System.gc();
    assertTrue(arrays.stream().allMatch(array -> array.refersTo(null)));
    assertEquals(NEEDS_INPUT, decoder.decode(nothing(), room, false));
  }

  private List<WeakReference<byte[]>> feedAllButTheLastByte() throws IOException {
    byte[] source = Huff.compress(LOG);
    byte[] target = new byte[LOG.length];
    assertEquals(
        NEEDS_INPUT,
        decoder.decode(
            ByteBuffer.wrap(source, 0, source.length - 1), ByteBuffer.wrap(target), false));
    return List.of(new WeakReference<>(source), new WeakReference<>(target));
  }

  private Outcome pushAtRandom(byte[] file, HuffParameters.Builder parameters) throws IOException {
    return Outcome.ofPushing(file, parameters, () -> random.nextInt(2 << random.nextInt(16)));
  }

  private void assertRefused(Class<?> cause, byte[] file, HuffParameters.Builder parameters)
      throws IOException {
    Outcome expected = Outcome.ofStream(file, parameters);
    assertTrue(expected.refusal().startsWith(cause.getName()), expected.toString());
    assertEquals(expected, Outcome.ofPushing(file, parameters, () -> 1));
    assertEquals(expected, pushAtRandom(file, parameters));
  }
}
