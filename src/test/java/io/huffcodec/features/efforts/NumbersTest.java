package io.huffcodec.features.efforts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static HuffParameters.Builder at(int effort) {
    return HuffParameters.builder().effort(effort);
  }

  private static byte[] roundTrip(byte[] data, HuffParameters.Builder parameters)
      throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file));
    return file;
  }

  private static List<String> models(byte[] file) throws IOException {
    return Huff.kinds(file).stream()
        .filter(kind -> kind.startsWith("differences:"))
        .map(kind -> kind.substring("differences:".length()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8", "8:3", "8:4", "16le", "16be:2", "16le:12", "32le:3", "32be", "64le", "64be:2"
      })
  void theFormatIsFoundAfterAHeaderOfAnyLength(String name) throws IOException {
    SampleFormat format = SampleFormat.parse(name);
    byte[] numbers = Samples.waves(100_000, format, 1);
    int aligned = roundTrip(numbers, at(1).samples(format)).length;
    assertTrue(aligned < roundTrip(numbers, at(1)).length * 0.6);
    for (int header : new int[] {0, 1, 15, 44}) {
      byte[] data = Samples.concat(Samples.prose(header, 1), numbers);
      byte[] unaided = roundTrip(data, at(4));
      assertEquals(name, models(unaided).get(0).split(",", 2)[0]);
      assertTrue(
          unaided.length < aligned * 1.01 + 400,
          models(unaided) + " " + unaided.length + " " + aligned);
      assertTrue(
          roundTrip(data, at(1).samples(format)).length < aligned * 1.01 + 400,
          models(unaided) + " " + unaided.length + " " + aligned);
    }
  }

  @Test
  void channelsThatAreAlikeAreTakenLessEachOther() throws IOException {
    Random random = new Random(2);
    byte[] pixels = new byte[90_001];
    for (int i = 1, grey = 0; i < pixels.length; i += 3) {
      grey += random.nextInt(21) - 10;
      pixels[i] = (byte) grey;
      pixels[i + 1] = (byte) (grey + 40 + random.nextInt(2));
      pixels[i + 2] = (byte) (grey + 90 + random.nextInt(2));
    }
    byte[] file = roundTrip(pixels, at(4));
    assertEquals(List.of("8:3,order1,cross"), models(file));
    // 4.4 bits for the step of the grey, and under 1.5 and 2.2 for the two that follow it.
    assertTrue(file.length < 30_000 * 8.5 / 8);
  }

  @Test
  void sortedTimesTakeUnderABitForEachOfTheirEmptyPlanes() throws IOException {
    Random random = new Random(3);
    ByteBuffer times = ByteBuffer.allocate(240_000).order(ByteOrder.LITTLE_ENDIAN);
    for (long time = 1_700_000_000_000L; times.hasRemaining(); time += 1 + random.nextInt(64)) {
      times.putLong(time);
    }
    // Six bits for each step.
    byte[] file = roundTrip(times.array(), at(4));
    assertTrue(file.length < 30_000 * 6.2 / 8, file.length + " " + models(file));
  }

  @Test
  void textAndUnrelatedFloatsAreNotTakenForSeries() throws IOException {
    assertEquals(List.of(), models(roundTrip(Samples.prose(100_000, 4), at(4))));
    assertEquals(List.of(), models(roundTrip(Samples.floats(100_000, 4), at(4))));
  }

  @Property(tries = 150, seed = "62")
  void anyBytesRoundTripUnderAnyFormatAndAreNoLargerForIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteOrder order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    SampleFormat format =
        SampleFormat.of(8 << random.nextInt(4), order, 1 + random.nextInt(1 << random.nextInt(6)));
    int length = 1 + random.nextInt(1 << random.nextInt(17));
    byte[] data =
        random.nextBoolean() ? Samples.waves(length, format, seed) : Samples.mixed(length, seed);
    int effort = 1 + random.nextInt(9);
    assertTrue(roundTrip(data, at(effort).samples(format)).length <= roundTrip(data, at(1)).length);
    roundTrip(data, at(effort));
    assertEquals(format, SampleFormat.parse(format.toString().toUpperCase(Locale.ROOT)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "16", "8le", "24le", "16le:", "16le:x", "16le:-1"})
  void aBadNameListsTheGoodOnes(String name) {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> SampleFormat.parse(name));
    assertTrue(refusal.getMessage().contains("8, 16le, 16be, 32le, 32be, 64le, 64be"));
  }

  @Test
  void clashesAndRangesAreRefused() {
    SampleFormat format = SampleFormat.parse("8");
    HuffTable table = HuffTable.train(List.of(new byte[1]));
    List<Runnable> refused =
        List.of(
            () -> SampleFormat.parse("8:0"),
            () -> SampleFormat.parse("8:33"),
            () -> SampleFormat.of(24, ByteOrder.BIG_ENDIAN, 1),
            () -> at(1).samples(format).alphabet(Alphabet.BYTES).build(),
            () -> at(1).samples(format).table(table).build());
    refused.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
  }
}
