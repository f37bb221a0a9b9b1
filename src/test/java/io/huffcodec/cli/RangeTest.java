package io.huffcodec.cli;

import static io.huffcodec.cli.Outcome.huff;
import static io.huffcodec.cli.Outcome.huffReading;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class RangeTest {
  private static final byte[] LOG = Samples.log(300_000, 1);

  @TempDir Path folder;
  private byte[] packed;
  private Path file;

  @BeforeEach
  void writeTwoMembers() throws IOException {
    HuffParameters.Builder small = HuffParameters.builder().blockSize(10_000);
    packed =
        Samples.concat(
            Huff.compress(Arrays.copyOf(LOG, 100_000), small),
            Huff.compress(Arrays.copyOfRange(LOG, 100_000, LOG.length), small.index(true)));
    file = Files.write(folder.resolve("a.huff"), packed);
  }

  @ParameterizedTest
  @CsvSource({
    "0, cat",
    "0:1, head -c 1",
    "5:0, true",
    "99990:20, tail -c +99991 | head -c 20",
    "1K:200K, tail -c +1025 | head -c 204800",
    "299990:1T, tail -c +299991",
    "300000, tail -c +300001",
    "1T:5, true",
    "-0, tail -c 0",
    "-1, tail -c 1",
    "-10000, tail -c 10000",
    "-25000:7, tail -c 25000 | head -c 7",
    "-1T:7, head -c 7"
  })
  void givesWhatHeadAndTailGive(String range, String oracle) throws Exception {
    Path plain = Files.write(folder.resolve("plain"), LOG);
    byte[] expected = new Shell(folder).run("exec <plain; " + oracle).out;
    Path gzipped = Files.write(folder.resolve("b.gz"), Tools.compress("gzip", LOG));
    for (Outcome outcome :
        List.of(
            huff("-d", "--range", range, file),
            huffReading(packed, "-d", "--range=" + range),
            huff("-d", "--any-format", "--range=" + range, gzipped),
            huff("-df", "--range=" + range, plain))) {
      assertArrayEquals(expected, outcome.assertQuietSuccess().out);
    }
  }

  @Test
  void makesAFileOnlyWhereOneIsNamed() throws IOException {
    huff("-d", "--range=0:9", file).assertQuietSuccess();
    huff("-d", "--range=0:9", file, "-o", folder.resolve("part")).assertQuietSuccess();
    assertEquals(List.of("a.huff", "part"), Folders.names(folder));
    assertArrayEquals(Arrays.copyOf(LOG, 9), Files.readAllBytes(folder.resolve("part")));
  }

  @Test
  void inAFileOnlyDamageInsideTheRangeCounts() throws IOException {
    packed[1000] ^= 1;
    Files.write(file, packed);
    assertArrayEquals(
        Arrays.copyOfRange(LOG, 10_000, LOG.length),
        huff("-d", "--range=10000", file).assertQuietSuccess().out);
    assertEquals("", huff("-d", "--range=9999", file).assertFailed(1, "a.huff").text());
    huffReading(packed, "-d", "--range=10000").assertFailed(1, "(stdin)");
  }

  @Test
  void theEndOfACutInputIsNotTakenForTheEnd() throws IOException {
    byte[] cut = Arrays.copyOf(packed, packed.length / 2);
    Files.write(file, cut);
    assertEquals("", huff("-d", "--range=-9", file).assertFailed(1, "a.huff").text());
    assertEquals("", huffReading(cut, "-d", "--range=-9").assertFailed(1, "(stdin)").text());
  }

  @Test
  void theEndOfAPipeIsHeldWithinTheMemoryLimit() {
    huffReading(packed, "-d", "--memory-limit=200K", "--range=-100K").assertQuietSuccess();
    huffReading(packed, "-d", "--memory-limit=200K", "--range=-250K")
        .assertFailed(1, "the range would pass the memory limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-d --range=", "-d --range=:5", "-d --range=5:", "-d --range=1:-1", "-d --range=1-5",
        "-d --range=1:2:3", "-d --range=x", "--range=1", "-t --range=1", "-d --salvage --range=1",
        "-d --rm --range=1", "-d --output-dir-flat=x --range=1"
      })
  void refusesWhatMakesNoSense(String arguments) {
    huff((Object[]) arguments.split(" ")).assertFailed(2, "--range");
  }
}
