package io.huffcodec.features.archive;

import static io.huffcodec.testing.TabularText.archive;
import static java.util.Collections.nCopies;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.huffcodec.HuffParameters;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.SpecColumns;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.compress.MemoryLimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader of columns claims what it holds, and checks a count before it allocates for it. */
class ArchiveMemoryTest {
  private static final int MOST_KIB = 32 << 10;

  /** Reads a file under the least limit that lets it pass, and checks what the stream holds. */
  private static void assertClaimsWhatItHolds(byte[] file) throws IOException {
    for (int kib = 0; ; ) {
      assertTrue(kib <= MOST_KIB, kib + " KiB");
      InputStream in = Huff.open(file, HuffParameters.builder().memoryLimitKiB(kib));
      try {
        in.skip(Long.MAX_VALUE);
        long held = Reachable.bytes(in);
        assertTrue(held <= 1024L * kib, held + " bytes held under " + kib + " KiB");
        return;
      } catch (HuffLimitException e) {
        kib = (int) ((MemoryLimitException) e.getCause()).getMemoryNeededInKb();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 3000})
  void writtenTables(int rows) throws IOException {
    for (byte[] table : TabularText.ofEachSyntax(rows, 1)) {
      assertClaimsWhatItHolds(Huff.compress(table, archive()));
    }
  }

  @Test
  void eachGoodFixtureAndAllInOneFile() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (Path fixture : Fixtures.matching("good-columns*.huff")) {
      assertClaimsWhatItHolds(Files.readAllBytes(fixture));
      all.write(Files.readAllBytes(fixture));
    }
    assertClaimsWhatItHolds(all.toByteArray());
  }

  static Stream<Arguments> craftedCounts() {
    int huge = (1 << 28) - 1;
    String holes = "{1}".repeat(600);
    return Stream.of(
        argumentSet("rows", Wire.of(10).varint(1000).varint(huge).u8(0)),
        argumentSet("rows within their own bound", Wire.of(10).varint(1000).varint(131_072).u8(0)),
        argumentSet("text", Wire.of(10).varint(1000).u8(1).varint(huge)),
        argumentSet("length", Wire.of(10).varint(huge).u8(1, 1)),
        argumentSet("rows times holes", SpecColumns.of(nCopies(200, holes)).toWire(1000)),
        argumentSet(
            "rows times a picture",
            SpecColumns.of(nCopies(900, "{1}"))
                .column(SpecColumns.pictures(0, 0, 1), nCopies(900, "a".repeat(1000)))
                .toWire(1000)));
  }

  @ParameterizedTest
  @MethodSource("craftedCounts")
  void aCraftedCountIsRefusedBeforeItCostsMemory(Wire segment) throws IOException {
    byte[] file = SpecFile.of(new byte[1000], segment);
    long allocated =
        Allocations.of(() -> assertThrows(HuffCorruptException.class, () -> Huff.decompress(file)));
    assertTrue(allocated < 150_000, allocated + " bytes");
  }
}
