package io.huffcodec.features.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Programs;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Tars;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The writer finds programs by itself, and makes their addresses absolute. */
class MachineCodeTest {
  private static HuffParameters.Builder archive() {
    return HuffParameters.builder().archive(true);
  }

  private static int size(byte[] data, HuffParameters.Builder parameters) throws IOException {
    byte[] file = Huff.compress(data, parameters);
    assertArrayEquals(data, Huff.decompress(file, parameters));
    return file.length;
  }

  private static byte[] withoutHeader(byte[] program) {
    byte[] hidden = program.clone();
    hidden[0] = 0;
    return hidden;
  }

  @ParameterizedTest
  @EnumSource
  void aProgramShrinksAloneAndInATar(Programs kind) throws IOException {
    byte[] program = kind.linked(200_000, 1);
    int unknown = size(withoutHeader(program), archive());
    assertTrue(size(program, archive()) < unknown * 0.85);
    Map<String, byte[]> files = Tars.files(5, 900, 1);
    files.put("program", program);
    assertTrue(size(Tars.of(files), archive()) < unknown * 0.85 + 3000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10, 23, 24})
  void aHeaderMayCrossTheEndOfABlock(int before) throws IOException {
    byte[] program = Programs.ELF_ARM.linked(200_000, 2);
    byte[] lead = new byte[(1 << 17) - before];
    assertTrue(
        size(Samples.concat(lead, program), archive().blockSize(1 << 17))
            < size(Samples.concat(lead, withoutHeader(program)), archive().blockSize(1 << 17))
                * 0.85);
  }

  @ParameterizedTest
  @EnumSource
  void objectFilesAndOtherDataAfterAHeaderAreLeftAlone(Programs kind) throws IOException {
    byte[] header = Arrays.copyOf(kind.object(100, 3), Programs.HEADER_BYTES);
    for (byte[] data :
        List.of(
            kind.object(100_000, 3),
            Samples.concat(header, Samples.noise(100_000, 3)),
            Samples.concat(header, Samples.floats(100_000, 3)))) {
      assertEquals(0, Blocks.of(Huff.compress(data, archive())).get(0).frontLength());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "long", "rsyncable", "short blocks"})
  void aSecondCopyCostsLittle(String variant) throws IOException {
    HuffParameters.Builder parameters =
        switch (variant) {
          case "long" -> archive().history(1 << 27);
          case "rsyncable" -> archive().rsyncable(true);
          case "short blocks" -> archive().blockSize(100_003);
          default -> archive();
        };
    byte[] program = Programs.PE_X86.linked(500_000, 4);
    Map<String, byte[]> files = new LinkedHashMap<>(Map.of("one", program));
    files.putAll(Tars.files(3, 5000, 4));
    int once = size(Tars.of(files), parameters);
    files.put("two", program);
    int twice = size(Tars.of(files), parameters);
    assertTrue(twice < once * 1.02, () -> once + " and " + twice);
  }

  @Test
  void aPatchStillMatchesTheProgramInItsBase() throws IOException {
    byte[] program = Programs.ELF_X86.linked(500_000, 5);
    byte[] base = Tars.of(Map.of("program", program));
    assertTrue(
        size(Tars.of(Map.of("renamed", program)), archive().dictionary(HuffDictionary.of(base)))
            < 500);
  }
}
