package io.huffcodec.huffman.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.testing.Mutations;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import io.huffcodec.testing.Trees;
import io.huffcodec.testing.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The kernels for lanes against {@link SpecCode}, and against each other where vectors can run. */
class LaneKernelsTest {
  private static final byte[] GUARD = Samples.ascii("U".repeat(70));

  private final LaneCode code = new LaneCode();
  private final LanePacker packer = new LanePacker();
  private final LaneUnpacker unpacker = new LaneUnpacker();

  private record Case(SpecCode spec, List<String> text) {
    byte[] guarded() {
      return Samples.concat(GUARD, Samples.ascii(String.join("", text)), GUARD);
    }
  }

  /** Loads a random code, and returns it with a text whose last bytes may lack leaves. */
  private Case load(Random random) {
    SpecCode spec =
        Trees.randomCanonical(random, random.nextBoolean() ? 11 : 1 + random.nextInt(11));
    List<String> text = Trees.randomText(random, spec, random.nextInt(1 << random.nextInt(14)));
    random.ints(256, 0, 256).forEach(value -> text.add(Character.toString(value)));
    code.loadToEncode(Trees.toTree(spec));
    code.loadToDecode(Trees.toTree(spec));
    return new Case(spec, text);
  }

  @Test
  void thePlainKernelsFollowTheSpec() {
    followTheSpec(null);
  }

  @Test
  @WhereVectorsRun
  void theVectorKernelsFollowTheSpec() throws Exception {
    followTheSpec(KernelChoice.load());
  }

  private void followTheSpec(Vectors vectors) {
    Random random = new Random(18);
    for (int round = 0; round < 120; round++) {
      Case given = load(random);
      int count = given.text.size();
      byte[] payload = given.spec.lanes(given.text).toBytes();
      byte[] out = new byte[LanePacker.SLACK + payload.length - 1];
      int first =
          packer.pack(
              vectors, code, given.guarded(), GUARD.length, GUARD.length + count, out, out.length);
      assertArrayEquals(
          Arrays.copyOfRange(payload, 1, payload.length),
          Arrays.copyOfRange(out, first, out.length));

      byte[] followed = Samples.concat(payload, Samples.noise(random.nextInt(2) * 600, round));
      assertEquals(
          Arrays.toString(given.guarded()) + payload.length, outcome(vectors, followed, count));
    }
  }

  @Test
  @WhereVectorsRun
  void bothKernelsMakeTheSameOfDamage() throws Exception {
    Vectors vectors = KernelChoice.load();
    Random random = new Random(19);
    Set<String> faults = new TreeSet<>();
    for (int round = 0; round < 100; round++) {
      Case given = load(random);
      byte[] payload = given.spec.lanes(given.text).toBytes();
      for (int mutant = 0; mutant < 10; mutant++) {
        byte[] damaged =
            Samples.concat(
                new byte[1], Mutations.of(Arrays.copyOfRange(payload, 1, payload.length), random));
        int count = given.text.size() + (mutant < 8 ? 0 : random.nextInt(3000));
        String expected = outcome(null, damaged, count);
        assertEquals(expected, outcome(vectors, damaged, count));
        faults.add(expected.replaceAll("[^a-z]", ""));
      }
    }
    assertTrue(faults.size() >= 3, faults::toString);
  }

  /** Returns the guarded bytes and the position after the payload, or the refusal. */
  private String outcome(Vectors vectors, byte[] payload, int count) {
    byte[] out = Samples.concat(GUARD, new byte[count], GUARD);
    BitReader in = Trees.reader(new Wire().bytes(payload));
    try {
      in.readByte();
      unpacker.unpack(vectors, code, in, out, GUARD.length, count);
      return Arrays.toString(out) + in.position();
    } catch (HuffException e) {
      assertArrayEquals(GUARD, Arrays.copyOfRange(out, GUARD.length + count, out.length));
      return e.getMessage();
    }
  }
}
