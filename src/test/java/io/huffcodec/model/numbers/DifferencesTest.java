package io.huffcodec.model.numbers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffcodec.model.alphabet.Planes;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecDifferences;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Both directions against the plain writer in {@link SpecDifferences}. */
class DifferencesTest {
  @Property(tries = 400, seed = "61")
  void everyModelGivesTheSpecsResidualsAndUndoesThem(@ForAll long seed) {
    Random random = new Random(seed);
    Differencer differencer = new Differencer();
    // Twice, since it is reused.
    for (int round = 0; round < 2; round++) {
      int width = 1 << random.nextInt(4);
      int channels = 1 + random.nextInt(random.nextBoolean() ? 4 : 32);
      int flags = random.nextInt(8);
      SampleModel model =
          new SampleModel(
              width, (flags & 1) != 0, channels, 1 + ((flags >> 1) & 1), (flags & 4) != 0, 0);
      int length = model.frameSize() * random.nextInt(40);
      byte[] data = SpecDifferences.extremes(length, random);
      byte[] guard = Samples.noise(9, seed);
      byte[] guarded = Samples.concat(guard, data, guard);

      byte[] residuals = differencer.take(model, guarded, guard.length, length);
      byte[] planes = new byte[length];
      Planes.split(residuals, 0, length, model.frameSize(), planes);
      assertArrayEquals(new SpecDifferences(width, channels, flags, 0).residuals(data), planes);

      byte[] restored = Samples.concat(guard, new byte[length], guard);
      Integrator.restore(model, planes, length, restored, guard.length);
      assertArrayEquals(guarded, restored);
    }
  }
}
