package io.huffcodec.model.matches;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.testing.Mutations;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecMatches;
import io.huffcodec.testing.Wire;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned loops against the plain writer in {@link SpecMatches}. */
class MatchExpanderTest {
  private static final byte[] GUARD = Samples.ascii("U".repeat(64));

  private static SpecMatches randomSegment(Random random, String before) {
    SpecMatches segment = new SpecMatches(before, random.nextBoolean());
    int size = before.length();
    for (int matches = random.nextInt(1 << random.nextInt(13)); matches >= 0; matches--) {
      int run = random.nextInt(1 << (random.nextInt(30) == 0 ? 10 : random.nextInt(5)));
      run += size == 0 ? 1 : 0;
      segment.literals(new String(Samples.noise(run, random.nextLong()), ISO_8859_1));
      size += run;
      int length = 2 + random.nextInt(1 << (random.nextInt(30) == 0 ? 10 : random.nextInt(7)));
      int source = random.nextInt(6);
      if (matches == 0) {
        break;
      } else if (source < SpecMatches.NEW && segment.recent(source) <= size) {
        segment.again(length, source);
      } else {
        segment.match(length, 1 + random.nextInt(Math.min(size, 1 << random.nextInt(18))));
      }
      size += length;
    }
    return segment.literals("!");
  }

  /** Decodes between two guards, which must stay as they are. */
  private static byte[] decode(byte[] body, int size) throws HuffException {
    byte[] out = Samples.concat(GUARD, new byte[size], GUARD);
    BitReader in = new BitReader();
    in.reset(Arrays.copyOf(body, body.length + Bytes.SLACK), body.length, 0);
    try {
      new SegmentDecoder(null, new MemoryBudget(MemoryBudget.NO_LIMIT), null)
          .readBlock(in, out, GUARD.length, GUARD.length + size);
    } finally {
      assertArrayEquals(GUARD, Arrays.copyOf(out, GUARD.length));
      assertArrayEquals(GUARD, Arrays.copyOfRange(out, GUARD.length + size, out.length));
    }
    return Arrays.copyOfRange(out, GUARD.length, GUARD.length + size);
  }

  /** Short runs are checked only after their batch, so they must stay within the slack. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 8, 9, 257, 258})
  void aWholeBatchOfTokensWithoutTheirLiteralsIsRefused(int run) {
    SpecMatches segment = SpecMatches.plain("a");
    for (int i = 0; i < OffsetReader.BATCH; i++) {
      segment.again(2, 0).literals("b".repeat(run));
    }
    segment.literals.setLength(1);
    byte[] body = segment.toWire().toBytes();
    HuffException refusal =
        assertThrows(HuffCorruptException.class, () -> decode(body, segment.decoded().length()));
    assertTrue(refusal.getMessage().contains("more literals than there are"), refusal.getMessage());
  }

  @Property(tries = 150, seed = "31")
  void givesWhatTheSpecSaysAndStaysInItsRangeWhateverTheDamage(@ForAll long seed)
      throws HuffException {
    Random random = new Random(seed);
    String before = "before".substring(random.nextBoolean() ? 6 : random.nextInt(6));
    SpecMatches segment = randomSegment(random, before);
    Wire stored = before.isEmpty() ? new Wire() : Wire.of(1, before.length()).text(before);
    byte[] body = stored.add(segment.toWire()).toBytes();
    byte[] expected = Samples.ascii(segment.decoded());
    assertArrayEquals(expected, decode(body, expected.length));
    for (int i = 0; i < 20; i++) {
      try {
        decode(Mutations.of(body, random), expected.length);
      } catch (HuffException refused) {
        assertTrue(refused.getOffset() >= 0);
      }
    }
  }
}
