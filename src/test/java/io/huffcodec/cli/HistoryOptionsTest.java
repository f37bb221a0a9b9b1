package io.huffcodec.cli;

import static io.huffcodec.cli.Outcome.huff;
import static io.huffcodec.cli.Outcome.huffReading;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options for long history, dictionaries and patches. */
class HistoryOptionsTest {
  @TempDir Path folder;

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static String order(int number) {
    return "{\"level\":\"info\",\"service\":\"checkout\",\"order\":"
        + number * 7919
        + ",\"message\":\"the order was paid in full and has left the northern store\"}\n";
  }

  private Path trainOnLines() throws IOException {
    String lines =
        IntStream.range(0, 500).mapToObj(HistoryOptionsTest::order).collect(Collectors.joining());
    Path dictionary = folder.resolve("orders.huffdict");
    huff(
            "--train",
            "--maxdict=1K",
            "--lines",
            file("orders", Samples.ascii(lines)),
            "-o",
            dictionary)
        .assertQuietSuccess();
    return dictionary;
  }

  @Test
  void longFindsARepeatFarBackAndTakesNoFileForItsValue() throws IOException {
    byte[] noise = Samples.noise(5 << 20, 1);
    byte[] twice = Samples.concat(noise, noise);
    byte[] packed = huff("-c", "--long", file("twice", twice)).assertQuietSuccess().out;
    assertTrue(packed.length < noise.length + 4096, packed.length + " bytes");
    assertArrayEquals(twice, huffReading(packed, "-d", "--long").assertQuietSuccess().out);
    String text = huffReading(packed, "--inspect").text();
    assertTrue(
        text.contains("starts a group with a reach of 134217728") && text.contains(", linked"),
        text);
    String last =
        huffReading(packed, "--inspect", "--block=3", "--format=json").assertSucceeded().text();
    assertTrue(last.contains("\"reach\":134217728,\"linked\":true"), last);
  }

  @ParameterizedTest
  @CsvSource({"10, 4096", "11, 4096", "12, 4096", "13, 8192", "30, 1073741824", "31, 1073741824"})
  void eachWindowOfZstdMeansTheNearestReach(int bits, int reach) throws IOException {
    byte[] data = Samples.log(5000, 1);
    String option = "--long=" + bits;
    assertArrayEquals(
        Huff.compress(data, HuffParameters.builder().history(reach).blockSize(1024)),
        huffReading(data, option, "--block-size=1K").assertQuietSuccess().out);
    assertArrayEquals(
        data, huffReading(Huff.compress(data), "-d", option).assertQuietSuccess().out);
  }

  @Test
  void aRefusedWindowNamesTheOptionThatAllowsIt() {
    byte[] data = new byte[17 << 20];
    byte[] packed = huffReading(data, "--long=25", "-2").assertQuietSuccess().out;
    String error =
        huffReading(packed, "-d", "--memory-limit=32M").assertFailed(1, "decoding needs").err;
    String option = error.replaceFirst("(?s).*(--memory-limit=\\d+K).*", "$1");
    assertArrayEquals(data, huffReading(packed, "-d", option).assertQuietSuccess().out);
  }

  @Test
  void aTrainedDictionaryShrinksAMessageAndIsNamedWhenMissing() throws IOException {
    Path dictionary = trainOnLines();
    String id = HuffDictionary.read(new ByteArrayInputStream(Files.readAllBytes(dictionary))).id();
    byte[] message = Samples.ascii(order(4711));
    byte[] packed = huffReading(message, "-D", dictionary).assertQuietSuccess().out;
    assertTrue(packed.length < message.length / 2, packed.length + " bytes");
    assertArrayEquals(
        message, huffReading(packed, "-d", "-D", dictionary).assertQuietSuccess().out);
    assertArrayEquals(
        message, huffReading(packed, "--salvage", "-D", dictionary).assertQuietSuccess().out);
    huffReading(packed, "-d").assertFailed(1, "needs dictionary " + id);
    huffReading(packed, "-d", "-D", file("other", message))
        .assertFailed(1, "needs dictionary " + id);
    assertTrue(
        huffReading(packed, "--inspect", "-D", dictionary)
            .text()
            .contains("after dictionary " + id));
    assertTrue(huff("--inspect", dictionary).text().contains("dictionary " + id + ": "));
    assertTrue(huff("--inspect", "--format=json", dictionary).text().contains("{\"id\":\"" + id));
  }

  @Test
  void aDamagedDictionaryIsNotTakenForContent() throws IOException {
    byte[] damaged = Files.readAllBytes(trainOnLines());
    damaged[damaged.length - 9] ^= 1;
    huff("-D", file("damaged", damaged)).assertFailed(1, "fails its checksum");
    huff("-D", file("empty", new byte[0])).assertFailed(1, "empty");
  }

  @Test
  void theOptionForDictionariesTakesATableToo() throws IOException {
    byte[] text = Samples.prose(300, 1);
    Path table = folder.resolve("table");
    huff("-q", "--train", file("prose", Samples.prose(9000, 2)), "-o", table).assertQuietSuccess();
    assertArrayEquals(huffReading(text, "--table", table).out, huffReading(text, "-D", table).out);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3000, 3_000_000})
  void aPatchHoldsLittleMoreThanWhatIsNew(int oldLength) throws IOException {
    byte[] old = Samples.noise(oldLength, 1);
    byte[] next =
        Samples.concat(
            Arrays.copyOf(old, oldLength / 3),
            Samples.noise(500, 2),
            Arrays.copyOfRange(old, oldLength / 2, oldLength));
    String option = "--patch-from=" + file("old", old);
    byte[] patch = huffReading(next, option).assertQuietSuccess().out;
    assertTrue(patch.length < 800, patch.length + " bytes");
    assertArrayEquals(next, huffReading(patch, "-d", option).assertQuietSuccess().out);
  }

  @Test
  void theFileThatOutputsNeedIsNeitherRemovedNorWrittenOver() throws IOException {
    byte[] content = Samples.log(3000, 1);
    Path old = file("old", content);
    assertTrue(huff("--rm", "--patch-from", old, old).assertSucceeded().err.contains("kept"));
    huffReading(content, "-f", "-D", old, "-o", old).assertFailed(1, "is also an input");
    assertArrayEquals(content, Files.readAllBytes(old));
  }

  @ParameterizedTest
  @CsvSource({
    "--maxdict=1K, one long line that is a sample, too few samples",
    "--maxdict=1K --lines, a|b|c|d|e|f|g, too short"
  })
  void poorSamplesGetAClearMessageAndLeaveNoFile(String options, String lines, String reason) {
    Path output = folder.resolve("out");
    byte[] samples = Samples.ascii(lines.replace('|', '\n'));
    huffReading(samples, (Object[]) ("--train " + options + " -o " + output).split(" "))
        .assertFailed(1, reason);
    assertFalse(Files.exists(output));
  }

  @ParameterizedTest
  @CsvSource({
    "--long=9, from 10 to 31",
    "--long=32, from 10 to 31",
    "--long --alphabet=words, turns repeats off",
    "--maxdict=1K, needs --train",
    "--train --lines -o x, --maxdict",
    "--train --maxdict=17M -o x, from 256 to 16M",
    "-D a --patch-from=b, cannot go with"
  })
  void wrongUseIsRefused(String options, String reason) {
    huff((Object[]) options.split(" ")).assertFailed(2, reason);
  }
}
