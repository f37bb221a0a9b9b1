package io.huffcodec.features.efforts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TextKind;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** No effort is much larger than a lower one, also on near copies, which mislead a sample. */
class AscendingEffortsTest {
  private static byte[] source(int kind, int seed) {
    return switch (kind) {
      case 0 -> Samples.prose(150_000, seed);
      case 1 -> Samples.log(150_000, seed);
      case 2 -> Samples.waves(150_000, SampleFormat.parse("16le:2"), seed);
      case 3 -> Samples.records(150_000, 4, seed);
      default ->
          List.of(TextKind.values()).get((kind + seed) % TextKind.values().length).bytes(1500);
    };
  }

  @Property(tries = 10, seed = "41")
  void onRevisionsOfAnyData(@ForAll long seed, @ForAll boolean archive) throws IOException {
    Random random = new Random(seed);
    byte[] original = source(random.nextInt(7), random.nextInt(100));
    byte[][] revisions = new byte[1 + random.nextInt(3)][];
    for (int i = 0; i < revisions.length; i++) {
      revisions[i] = original.clone();
      for (int edit = 0; edit < 40; edit++) {
        revisions[i][random.nextInt(original.length)] = original[random.nextInt(original.length)];
      }
    }
    assertAscends(Samples.concat(revisions), archive);
  }

  private static void assertAscends(byte[] data, boolean archive) throws IOException {
    int least = Integer.MAX_VALUE;
    for (int effort = 2; effort <= 9; effort++) {
      int size =
          Huff.compress(data, HuffParameters.builder().archive(archive).effort(effort)).length;
      assertTrue(size <= least * 1.03 + 16, "effort " + effort + ": " + size + " after " + least);
      least = Math.min(least, size);
    }
  }

  @Test
  void aFieldThatHoldsACommaDoesNotHideAnotherSeparator() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < 8000; row++) {
      rows.append(
          "%d^DOE%c, Jane%c^%d^%s^%d\n"
              .formatted(
                  1000 + row,
                  'A' + random.nextInt(26),
                  'a' + random.nextInt(26),
                  row / 7,
                  random.nextBoolean() ? "ok" : "late",
                  random.nextInt(999)));
    }
    HuffParameters.Builder archive = HuffParameters.builder().archive(true);
    int withTabs = Huff.compress(Samples.ascii(rows.toString().replace('^', '\t')), archive).length;
    int withCarets = Huff.compress(Samples.ascii(rows.toString()), archive).length;
    assertTrue(withCarets < withTabs * 1.03, withCarets + " against " + withTabs);
  }

  /** Readings whose count of digits varies are best grouped by that, which a sample must show. */
  @Test
  void onATimeSeries() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    double reading = 80;
    for (int row = 0; row < 20_000; row++) {
      reading += random.nextGaussian() + (80 - reading) / 100;
      double rounded = Math.round(reading * 1e8) / 1e8;
      double printed = random.nextInt(4) == 0 ? Math.nextDown(rounded) : rounded;
      rows.append(Instant.ofEpochSecond(300L * row)).append(',').append(printed).append('\n');
    }
    assertAscends(Samples.ascii(rows.toString()), true);
  }
}
