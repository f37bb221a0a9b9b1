package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Tars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command on a tar whose one block is damaged, but for the headers in its front. */
class DamagedTarTest {
  private static final Map<String, byte[]> FILES = Tars.files(40, 3000, 1);

  private Path damaged;

  @BeforeEach
  void damage(@TempDir Path folder) throws IOException {
    byte[] file = Huff.compress(Tars.of(FILES), HuffParameters.builder().archive(true));
    file[Blocks.of(file).get(0).end() - 100] ^= 1;
    damaged = Files.write(folder.resolve("a.tar.huff"), file);
  }

  @Test
  void itStillLists() {
    Outcome listing = Outcome.huff("--entries", damaged).assertQuietSuccess();
    assertEquals(List.copyOf(FILES.keySet()), listing.text().lines().toList());
  }

  @Test
  void salvageNamesEachLostEntry() {
    Outcome outcome = Outcome.huff("-d", "--salvage", "--entry=.", damaged);
    assertEquals(1, outcome.exitCode);
    for (String name : FILES.keySet()) {
      assertTrue(outcome.err.lines().anyMatch(line -> line.endsWith("lost " + name)), name);
    }
  }

  @Test
  void plainSalvageReportsTheBlockOnce() {
    Outcome outcome = Outcome.huff("-dc", "--salvage", damaged);
    assertEquals(1, outcome.exitCode);
    assertEquals(2, outcome.err.lines().count(), outcome.err);
    assertTrue(outcome.err.contains("lost in 40 places from output byte 512"), outcome.err);
  }
}
