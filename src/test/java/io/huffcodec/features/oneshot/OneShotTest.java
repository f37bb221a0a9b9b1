package io.huffcodec.features.oneshot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Variants;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.io.function.IOSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("streams")
class OneShotTest {
  private static final byte GUARD = 0x55;
  private static final byte[] DATA = Samples.mixed(700_000, 81);

  private final HuffCompressor compressor = new HuffCompressor();
  private final HuffDecompressor decompressor = new HuffDecompressor();

  private static byte[] guarded(byte[] content) {
    byte[] guard = new byte[40];
    Arrays.fill(guard, GUARD);
    return Samples.concat(guard, content, guard);
  }

  /** Returns a buffer of one kind, with guards before its position and after its limit. */
  private static ByteBuffer buffer(String kind, byte[] content) {
    byte[] all = guarded(content);
    ByteBuffer buffer =
        kind.startsWith("direct")
            ? ByteBuffer.allocateDirect(all.length).put(all)
            : ByteBuffer.wrap(Samples.concat(new byte[7], all)).position(7).slice();
    buffer.limit(40 + content.length).position(40);
    return kind.endsWith("read-only") ? buffer.asReadOnlyBuffer() : buffer;
  }

  private static byte[] all(ByteBuffer buffer) {
    byte[] all = new byte[buffer.capacity()];
    buffer.duplicate().clear().get(all);
    return all;
  }

  @Property(tries = 120, seed = "82")
  void theBytesAreTheStreamsAndFitTheBound(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    HeaderFormat[] formats = HeaderFormat.values();
    List<Alphabet> alphabets = Variants.alphabets();
    HuffParameters.Builder parameters =
        Variants.of(
                random.nextBoolean() ? HeaderFormat.AUTO : formats[random.nextInt(formats.length)],
                random.nextBoolean()
                    ? Alphabet.AUTO
                    : alphabets.get(random.nextInt(alphabets.size())))
            .effort(1 + random.nextInt(9));
    int longest = 1 << random.nextInt(15);
    parameters.blockSize(1 + longest / 40 + random.nextInt(longest));
    HuffCompressor reused = new HuffCompressor(parameters.build());
    byte[] magics = Samples.ascii(SpecFile.MAGIC.repeat(1 + longest / 7));
    for (byte[] data :
        List.of(Samples.noise(longest, seed), Samples.log(random.nextInt(longest), seed), magics)) {
      byte[] member = reused.compress(data);
      assertArrayEquals(Huff.compress(data, parameters), member);
      assertTrue(member.length <= reused.maxCompressedLength(data.length));
      assertEquals(data.length, decompressor.decompressedLength(member));
      assertArrayEquals(data, decompressor.decompress(member));
    }
  }

  @Test
  void theDefaultBoundIsTheDocumentedOne() {
    assertEquals(18, compressor.maxCompressedLength(0));
    assertEquals(1042, compressor.maxCompressedLength(1000));
    byte[] noise = Samples.noise(3 << 20, 1);
    assertTrue(compressor.compress(noise).length <= compressor.maxCompressedLength(noise.length));
    assertTrue(compressor.maxCompressedLength(noise.length) <= noise.length + 42 + 37 * 12);
    assertThrows(IllegalArgumentException.class, () -> compressor.maxCompressedLength(-1));
    assertThrows(
        IllegalArgumentException.class, () -> compressor.maxCompressedLength(Integer.MAX_VALUE));
  }

  @Test
  void rangesThatFitExactlyAreEnoughAndNothingAroundThemChanges() throws IOException {
    byte[] member = Huff.compress(DATA);
    byte[] source = guarded(DATA);
    byte[] packed = guarded(new byte[member.length]);
    assertEquals(
        member.length, compressor.compress(source, 40, DATA.length, packed, 40, member.length));
    assertArrayEquals(guarded(member), packed);
    byte[] restored = guarded(new byte[DATA.length]);
    assertEquals(DATA.length, decompressor.decompressedLength(packed, 40, member.length));
    assertEquals(
        DATA.length, decompressor.decompress(packed, 40, member.length, restored, 40, DATA.length));
    assertArrayEquals(guarded(DATA), restored);
    assertArrayEquals(guarded(DATA), source);
  }

  @ParameterizedTest
  @CsvSource({"heap, heap", "direct, direct", "heap read-only, direct", "direct read-only, heap"})
  void buffersOfEveryKind(String sourceKind, String targetKind) throws IOException {
    // A member as data has masked magics, which must not be unmasked in the caller's source.
    byte[] data = Samples.concat(DATA, Huff.compress(Samples.noise(300_000, 2)));
    byte[] member = Huff.compress(data);
    ByteBuffer source = buffer(sourceKind, data);
    ByteBuffer target = buffer(targetKind, new byte[member.length]);
    assertEquals(member.length, compressor.compress(source, target));
    assertArrayEquals(guarded(member), all(target));
    assertFalse(source.hasRemaining() || target.hasRemaining());

    source = buffer(sourceKind, member);
    target = buffer(targetKind, new byte[data.length]);
    assertEquals(data.length, decompressor.decompressedLength(source));
    assertEquals(data.length, decompressor.decompress(source, target));
    assertArrayEquals(guarded(data), all(target));
    assertArrayEquals(guarded(member), all(source));
    assertFalse(source.hasRemaining() || target.hasRemaining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"heap", "direct"})
  void aTargetThatIsOneByteShortIsRefusedAndTheNextCallWorks(String kind) throws IOException {
    byte[] member = Huff.compress(DATA);
    ByteBuffer source = buffer(kind, DATA);
    ByteBuffer small = buffer(kind, new byte[member.length - 1]);
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> compressor.compress(source, small));
    assertTrue(refusal.getMessage().contains(small.remaining() + " bytes is too small"));
    assertEquals(List.of(40, 40), List.of(source.position(), small.position()));
    assertEquals(GUARD, all(small)[small.limit()]);
    assertArrayEquals(member, compressor.compress(DATA));

    ByteBuffer shortTarget = buffer(kind, new byte[DATA.length - 1]);
    refusal =
        assertThrows(
            HuffLimitException.class,
            () -> decompressor.decompress(buffer(kind, member), shortTarget));
    assertTrue(refusal.getMessage().contains("too small"));
    assertArrayEquals(guarded(new byte[DATA.length - 1]), all(shortTarget));
    assertArrayEquals(DATA, decompressor.decompress(member));
  }

  @Test
  void everyFixtureGivesWhatTheStreamGives() throws IOException {
    HuffParameters.Builder parameters =
        HuffParameters.builder().table(Fixtures.table()).dictionaries(Fixtures.dictionaries());
    HuffDecompressor reused = new HuffDecompressor(parameters.build());
    for (Path path : Fixtures.matching("*.huff")) {
      byte[] file = Files.readAllBytes(path);
      if (path.getFileName().toString().matches("(good|table|dictionary|long)-.*")) {
        assertArrayEquals(
            Huff.decompress(file, parameters), reused.decompress(file), path.toString());
      } else {
        assertThrows(HuffException.class, () -> reused.decompress(file), path.toString());
      }
    }
  }

  /** An array is read where it lies, so what stands around the range must not count. */
  @ParameterizedTest
  @ValueSource(strings = {"heap", "direct"})
  void aRangeOfASourceGetsTheStreamsVerdictAndIsLeftAsItWas(String kind) throws IOException {
    HuffParameters.Builder parameters =
        HuffParameters.builder().table(Fixtures.table()).dictionaries(Fixtures.dictionaries());
    HuffDecompressor reused = new HuffDecompressor(parameters.build());
    ByteBuffer target = ByteBuffer.allocate(16 << 20);
    Random random = new Random(82);
    for (Path path : Fixtures.matching("*.huff")) {
      byte[] file = Files.readAllBytes(path);
      for (int length : new int[] {file.length, random.nextInt(file.length + 1)}) {
        ByteBuffer source = buffer(kind, file);
        source.limit(source.position() + length);

        assertEquals(
            verdict(
                () -> ByteBuffer.wrap(Huff.decompress(Arrays.copyOf(file, length), parameters))),
            verdict(() -> target.limit(reused.decompress(source, target.clear())).rewind()),
            path + " cut to " + length);
        assertArrayEquals(guarded(file), all(source), path.toString());
      }
    }
  }

  private static Object verdict(IOSupplier<ByteBuffer> reading) {
    try {
      return reading.get();
    } catch (IOException refusal) {
      return refusal.toString();
    }
  }

  @Test
  void aSourceMayLieBeyondWhereAnIntCountsBits() throws IOException {
    byte[] member = compressor.compress(DATA);
    int offset = (1 << 28) - member.length / 2;
    byte[] source = new byte[offset + 2 * member.length];
    System.arraycopy(member, 0, source, offset, member.length);
    byte[] restored = new byte[DATA.length];

    decompressor.decompress(source, offset, member.length, restored, 0, restored.length);

    assertArrayEquals(DATA, restored);
  }

  @Test
  void aDecompressorKeepsNoCallersArray() throws IOException {
    byte[] member = compressor.compress(DATA);
    decompressor.decompress(member);
    long held = Reachable.bytes(decompressor);

    decompressor.decompress(Samples.concat(member, member));

    assertEquals(held, Reachable.bytes(decompressor));
  }

  @Test
  void bothLimitsHoldBeforeTheResultIsAllocated() throws IOException {
    byte[] bomb = Huff.compress(new byte[4 << 20], HuffParameters.builder().blockSize(4 << 20));
    for (HuffParameters.Builder limited :
        List.of(
            HuffParameters.builder().outputLimit(1000),
            HuffParameters.builder().memoryLimitKiB(1000))) {
      HuffDecompressor guarded = new HuffDecompressor(limited.build());
      assertTrue(
          Allocations.of(
                  () -> assertThrows(HuffLimitException.class, () -> guarded.decompress(bomb)))
              < 100_000);
    }
    byte[] overTwoGib = Samples.concat(Collections.nCopies(513, bomb).toArray(byte[][]::new));
    assertEquals(513L << 22, decompressor.decompressedLength(overTwoGib));
    assertThrows(HuffLimitException.class, () -> decompressor.decompress(overTwoGib));
  }

  @Test
  void misuseIsRefusedBeforeAnythingIsWritten() {
    byte[] array = new byte[100];
    ByteBuffer direct = ByteBuffer.allocateDirect(100);
    assertThrows(
        IllegalArgumentException.class, () -> compressor.compress(array, 0, 50, array, 49, 51));
    assertThrows(IllegalArgumentException.class, () -> compressor.compress(direct, direct));
    assertThrows(
        IllegalArgumentException.class, () -> decompressor.decompress(array, 0, 50, array, 0, 50));
    assertThrows(
        IndexOutOfBoundsException.class, () -> compressor.compress(DATA, 0, 10, array, 1, 100));
    assertThrows(
        ReadOnlyBufferException.class,
        () -> compressor.compress(direct, ByteBuffer.wrap(array).asReadOnlyBuffer()));
    assertArrayEquals(new byte[100], array);
    assertTrue(compressor.compress(array, 0, 50, array, 50, 50) > 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 700_000})
  void warmCallsAllocateNothing(int length) throws IOException {
    byte[] packed = new byte[compressor.maxCompressedLength(length)];
    byte[] restored = new byte[length];
    ByteBuffer source = ByteBuffer.allocateDirect(length).put(DATA, 0, length);
    ByteBuffer target = ByteBuffer.allocateDirect(packed.length);
    Allocations.Work roundTrips =
        () -> {
          int size = compressor.compress(DATA, 0, length, packed, 0, packed.length);
          decompressor.decompress(packed, 0, size, restored, 0, length);
          compressor.compress(source.clear(), target.clear());
          decompressor.decompress(target.flip(), source.clear());
        };
    assertEquals(0, Allocations.onceWarm(roundTrips));
  }
}
