package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.Syntax;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.Sizes;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

class OptionsTest {
  private static final byte[] PROSE = Samples.prose(100_000, 1);

  private static byte[] compress(String options) {
    return Outcome.huffReading(PROSE, (Object[]) options.split(" ")).assertQuietSuccess().out;
  }

  private static HuffParameters.Builder ladder(int effort) {
    return HuffParameters.builder().effort(effort).archive(effort >= 4);
  }

  @ParameterizedTest
  @CsvSource({"-a --no-archive -6, false", "--no-archive -a -6, true"})
  void theLastWordOnArchiveModeWins(String options, boolean archive) throws IOException {
    assertArrayEquals(Huff.compress(PROSE, ladder(6).archive(archive)), compress(options));
  }

  @Test
  void theLayoutReachesTheLibrary() throws IOException {
    byte[] prose = Samples.prose(100_000, 1);
    assertArrayEquals(
        Huff.compress(prose, HuffParameters.builder().layout(PayloadLayout.LANES)),
        Outcome.huffReading(prose, "--layout=lanes").assertQuietSuccess().out);
  }

  @ParameterizedTest
  @CsvSource({
    "--index, true, false",
    "--index --no-index, false, false",
    "--no-index --rsyncable --index, true, true"
  })
  void indexAndRsyncableReachTheLibrary(String options, boolean index, boolean rsyncable)
      throws IOException {
    HuffParameters.Builder expected = ladder(4).index(index).rsyncable(rsyncable);
    assertArrayEquals(
        Huff.compress(PROSE, expected.blockSize(9000)), compress(options + " --block-size=9000"));
  }

  @Test
  void theVerboseVersionSaysWhyVectorsAreOff() throws IOException {
    byte[] said =
        Outcome.huffReading(new byte[0], "--version", "--verbose").assertQuietSuccess().out;
    assertTrue(
        new String(said, ISO_8859_1)
            .matches("huff .*\nkernels: plain, since .*(JDK 24|--add-modules).*\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "-c, 4",
    "--fast, 1",
    "--best, 9",
    "-9c, 9",
    "-5, 5",
    "-9 -1, 1",
    "-9 -1 -9, 9",
    "--best --fast, 1",
    "-cc -k -k -T2 -T0 -9, 9",
    "-T 1 -, 4",
    "-1 -2, 2",
    "-1c2, 2",
    "-19 -3, 3",
    "-19 --fast, 1",
    "-q19, 9",
    "-T12, 4",
    "-3cT12, 3",
    "-S.12, 4",
    "-o -, 4"
  })
  void theLastEffortWins(String options, int effort) throws IOException {
    byte[] expected = Huff.compress(PROSE, ladder(effort));
    assertArrayEquals(expected, compress(options));
  }

  @ParameterizedTest
  @CsvSource({"-c, 6, 6", "-c, ' 3 ', 3", "-c, '', 4", "-2, 6, 2", "--fast, junk, 1"})
  void theEnvironmentSetsTheEffortWhereNoOptionDoes(String option, String value, int effort)
      throws Exception {
    Options options = Options.parse(Map.of("HUFF_EFFORT", value), option);
    assertArrayEquals(
        Huff.compress(PROSE, ladder(effort)),
        Huff.compress(PROSE, options.coding.parameters(Mode.COMPRESS).toBuilder()));
  }

  @ParameterizedTest
  @CsvSource({"-10, 10", "-12, 12", "-22, 22", "-19c, 19", "-k19T2, 19", "-T 2 -3 -11, 11"})
  void theHigherLevelsOfZstdMeanNineWithAWarning(String options, int level) throws IOException {
    Outcome outcome = Outcome.huffReading(PROSE, (Object[]) options.split(" "));
    outcome.assertFailed(0, "-" + level + " is taken as -9");
    assertArrayEquals(Huff.compress(PROSE, ladder(9)), outcome.out);
  }

  /** tar passes the same options when it reads. */
  @Test
  void aHigherLevelDrawsNoWarningWhereItHasNoEffect() throws IOException {
    assertArrayEquals(
        PROSE, Outcome.huffReading(Huff.compress(PROSE), "-19", "-d").assertQuietSuccess().out);
  }

  @Test
  void aNameIsNeverTakenForALevel() throws UsageException {
    Options options = Options.parse(Map.of(), "-o12", "--", "-99");
    assertEquals("12", options.output);
    assertEquals(List.of("-99"), options.files);
  }

  @ParameterizedTest
  @CsvSource({
    "-c, archive, huff-archive",
    "-c, Archive-6, huff-archive-6",
    "-a, archive-2, huff-archive-2",
    "-3, archive-6, huff-3",
    "-6, archive, huff-archive-6",
    "-c, 6, huff-archive-6",
    "--no-archive, archive-6, huff-6",
    "--no-archive, '', huff-4",
    "-a, 3, huff-archive-3",
    "-a1, '', huff-archive-2",
    "--long, '', huff-archive-long",
    "--long, 6, huff-archive-long-6",
    "--header=auto, '', huff",
    "--alphabet=auto, 6, huff-6",
    "--layout=auto, archive, huff-archive"
  })
  void anOptionAndTheEnvironmentTogetherMeanANameOfTheFactory(
      String option, String value, String name) throws Exception {
    byte[] table = Samples.ascii(TabularText.csv(1000, 1));
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    try (OutputStream out =
        new HuffCompressorStreamFactory().createCompressorOutputStream(name, expected)) {
      out.write(table);
    }
    Options options = Options.parse(Map.of("HUFF_EFFORT", value), option);
    assertArrayEquals(
        expected.toByteArray(),
        Huff.compress(table, options.coding.parameters(Mode.COMPRESS).toBuilder()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "archive-1", "archive-", "archive6"})
  void aBadEffortInTheEnvironmentStopsOnlyCompression(String value) {
    Map<String, String> environment = Map.of("HUFF_EFFORT", value);
    Exception refusal = assertThrows(UsageException.class, () -> Options.parse(environment));
    assertTrue(refusal.getMessage().startsWith("HUFF_EFFORT: '" + value + "' is not 1 to 9"));
    assertDoesNotThrow(() -> Options.parse(environment, "-d"));
  }

  @Test
  void theSampleFormatReachesTheLibrary() throws IOException {
    SampleFormat format = SampleFormat.parse("16be:2");
    byte[] sound = Samples.waves(9000, format, 1);
    assertArrayEquals(
        Huff.compress(sound, HuffParameters.builder().samples(format)),
        Outcome.huffReading(sound, "--samples=16be:2").assertQuietSuccess().out);
  }

  @Test
  void codingOptionsReachTheLibrary() throws IOException {
    HuffParameters.Builder expected =
        HuffParameters.builder()
            .alphabet(Alphabet.bits(5))
            .headerFormat(HeaderFormat.CHILD_ARRAY)
            .blockSize(16_384);
    assertArrayEquals(
        Huff.compress(PROSE, expected),
        compress("--header=base1 --alphabet bits:5 --header=child-array --block-size=16k"));
  }

  @ParameterizedTest
  @CsvSource({
    "--bogus, --bogus",
    "-0, -0",
    "-23, -23 is not an effort",
    "-c99, -99 is not an effort",
    "-09, Unknown option",
    "-123c, -123 is not an effort",
    "-d -99999999999, -99999999999 is not an effort",
    "-o, --output",
    "--samples=24le, 16le",
    "--layout=four, lanes",
    "--samples=8 --alphabet=words, cannot go with",
    "-T1025, from 0 to 1024",
    "--threads=x, from 0 to 1024",
    "--block-size=0, from 1 to 4M",
    "--block-size=4097K, from 1 to 4M",
    "--output-limit=1X, not a size",
    "--memory-limit=9999999999T, too large",
    "--header=nope, postorder",
    "--alphabet=bits:17, from 1 to 16",
    "--inspect --format=xml, json",
    "--format=json, needs --inspect",
    "--train a, needs -o",
    "-d --train -o t a, cannot go with",
    "-tz, cannot go with",
    "-S a/b, cannot end",
    "--suffix=, cannot end",
    "-cS= -k, -S has a blank value",
    "-lt, cannot go with",
    "-c -o x a, cannot go with",
    "-t -o x a, cannot go with",
    "-o x --filelist=a, one input",
    "--filelist=- -, both a list and an input",
    "--output-dir-flat=d -c a, --output-dir-flat cannot go with",
    "--output-dir-mirror=d -o x a, --output-dir-mirror cannot go with",
    "--output-dir-flat=d -t a, cannot go with",
    "-o x a b, one input"
  })
  void badUsageDoesNothing(String arguments, String reason) {
    Outcome outcome = Outcome.huff((Object[]) arguments.split(" ")).assertFailed(2, reason);
    assertEquals("", outcome.text());
  }

  @ParameterizedTest
  @CsvSource({"-dt, TEST", "-td, TEST", "-dl, LIST", "-d --salvage, SALVAGE", "-9 -dd, DECOMPRESS"})
  void decompressGoesWithEveryWayOfReading(String arguments, Mode mode) throws UsageException {
    assertEquals(mode, Options.parse(Map.of(), arguments.split(" ")).mode);
  }

  @Test
  void namesAreTakenLiterally() throws UsageException {
    assertEquals(
        List.of("@pom.xml", "${sys:user.home}", "'a b'", "-", "-d", "--", "-0"),
        Options.parse(
                Map.of(),
                "@pom.xml",
                "-k",
                "${sys:user.home}",
                "'a b'",
                "-",
                "--",
                "-d",
                "--",
                "-0")
            .files);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "17B, 17", "3k, 3072", "2MB, 2097152", "5GiB, 5368709120"})
  void sizesArePowersOf1024(String text, long bytes) {
    assertEquals(bytes, Sizes.parse(text));
  }

  @Test
  void helpListsEachOptionOnceUnderAHeadingWithTheEverydayOnesFirst() {
    String help = Outcome.huff("--help").assertQuietSuccess().text();
    List<String> groups = List.of(help.split("\n\n", -1));
    assertTrue(groups.get(1).matches("(?s)Everyday options:\n.* -d,.* -9,.* --rm .*"), help);
    assertTrue(groups.get(2).matches("(?s)Files and folders:\n.* -r,.*"), help);
    assertEquals(
        Syntax.commandLine().getCommandSpec().options().stream().filter(o -> !o.hidden()).count(),
        help.lines().filter(line -> line.matches(" {2,6}-.*")).count());
    assertTrue(help.lines().allMatch(line -> line.length() <= 80), help);
  }

  @Test
  void helpAndManualNameEveryOption() throws IOException {
    String help = Outcome.huff("--help").assertQuietSuccess().text();
    String manual = Files.readString(Path.of("docs/command-line.md"));
    for (OptionSpec option : Syntax.commandLine().getCommandSpec().options()) {
      for (String name : option.hidden() ? new String[0] : option.names()) {
        assertTrue(help.contains(" " + name), name);
        assertTrue(manual.contains("`" + name), name);
      }
    }
    assertTrue(help.contains("Examples:") && help.contains("Exit codes:"), help);
  }
}
