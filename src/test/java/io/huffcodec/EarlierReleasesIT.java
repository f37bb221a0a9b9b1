package io.huffcodec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases 1.0.0 and 1.1.0, compiled from the repository's history, beside today's code. */
class EarlierReleasesIT {
  private static final String COMMIT_1_0 = "c05cca0517a3f85afda70cdeee5e6ebf9b9d4a4c";
  private static final String COMMIT_1_1 = "269effea7351aefd39754f7401f1e602425f8c46";

  private static final List<byte[]> DATA =
      List.of(
          new byte[0],
          Samples.log(200, 1),
          Samples.log(600_000, 2),
          Samples.mixed(3_000_000, 3),
          Samples.repeats(600_000, 4),
          Samples.records(300_000, 4, 5));

  /** Each kind of segment claims memory of its own. The last sample fills the largest buffers. */
  private static final List<byte[]> KINDS =
      List.of(
          Samples.log(300_000, 1),
          Samples.prose(300_000, 2),
          Samples.records(300_000, 4, 3),
          Samples.floats(300_000, 4),
          Samples.waves(300_000, SampleFormat.parse("16le:2"), 5),
          Samples.repeats(300_000, 6),
          Samples.mixed(300_000, 7),
          Samples.concat(Samples.log(100_000, 8), Samples.noise(5_000_000, 9)));

  @TempDir static Path folder;
  private static Path classes10;
  private static URLClassLoader loader11;

  @BeforeAll
  static void compileTheReleases() throws Exception {
    classes10 = compile(COMMIT_1_0);
    URL[] classes11 = {compile(COMMIT_1_1).toUri().toURL()};
    loader11 = new URLClassLoader(classes11, new AllButHuff());
  }

  @AfterAll
  static void closeTheLoader() throws IOException {
    if (loader11 != null) {
      loader11.close();
    }
  }

  /** Shares Commons Compress with a release, and hides today's classes from it. */
  private static final class AllButHuff extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("io.huffcodec.")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  private static Path compile(String commit) throws Exception {
    String present = "git cat-file -e " + commit + " 2>/dev/null && echo yes || true";
    assumeTrue(shell(present).contains("yes"), "this copy has no git history");
    Path classes = Files.createDirectory(folder.resolve(commit));
    shell("git archive " + commit + " src/main/java | tar -x -C '" + classes + "'");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(classes.resolve("src/main/java/io"))) {
      // The vector kernels need the incubator module, and a release runs without them.
      files
          .filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().matches("Vector[A-Z].*"))
          .forEach(file -> arguments.add(file.toString()));
    }
    String[] all = arguments.toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, all));
    return classes;
  }

  private static String shell(String command) throws Exception {
    return Processes.output(Duration.ofMinutes(1), "bash", "-c", command);
  }

  /** Runs the command of 1.0.0, whose classes come first on the class path. */
  private static String command10(String arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = classes10 + File.pathSeparator + System.getProperty("java.class.path");
    return shell(
        "cd '%s' && '%s' -cp '%s' io.huffcodec.cli.Main %s"
            .formatted(folder, java, classPath, arguments));
  }

  @Test
  void release10ReadsWhatTheDefaultWritesToday() throws Exception {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (byte[] data : DATA) {
      members.write(Huff.compress(data));
    }
    Files.write(folder.resolve("default.huff"), members.toByteArray());
    command10("-d default.huff");
    assertArrayEquals(
        Samples.concat(DATA.toArray(byte[][]::new)), Files.readAllBytes(folder.resolve("default")));
  }

  @Test
  void release10NamesWhatItLacksInAFileOfAHigherEffort() throws Exception {
    Files.write(
        folder.resolve("higher.huff"),
        Huff.compress(DATA.get(2), HuffParameters.builder().effort(2)));
    assertTrue(command10("-t higher.huff || true").contains("unknown segment kind 8"));
  }

  @Test
  void todaysCodeReadsWhatRelease10Wrote() throws Exception {
    byte[] data = Samples.concat(DATA.toArray(byte[][]::new));
    Files.write(folder.resolve("best"), data);
    command10("--best best");
    assertArrayEquals(data, Huff.decompress(Files.readAllBytes(folder.resolve("best.huff"))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void release11ReadsEachEffortInTheMemoryThatItsOwnOutputNeeds(int effort) throws Exception {
    // A reader keeps its memory from member to member, so all kinds in one file are its worst case.
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    for (byte[] data : KINDS) {
      try (OutputStream out = factory11(-1).createCompressorOutputStream("huff-" + effort, own)) {
        out.write(data);
      }
    }
    int limitKib = raisedToRead(own.toByteArray(), 1);
    for (byte[] data : KINDS) {
      byte[] today = Huff.compress(data, HuffParameters.builder().effort(effort));
      assertArrayEquals(data, read11(today, limitKib));
    }
  }

  @Test
  void release11ReadsEverySettingThatAsksForNoHistory() throws Exception {
    HuffDictionary forReading = HuffDictionary.of(DATA.get(1));
    byte[] data = Samples.log(30_000, 1);
    for (int effort = 1; effort <= 9; effort++) {
      HuffParameters.Builder parameters =
          HuffParameters.builder().effort(effort).dictionaries(List.of(forReading));
      assertArrayEquals(data, read11(Blocks.flushed(data, () -> 100, parameters), -1));
      parameters.blockSize(3000).memoryLimitKiB(64).threads(2);
      assertArrayEquals(data, read11(Huff.compress(data, parameters), 64));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bad-linked-first, record tag 34",
    "good-linked, record tag 50",
    "dictionary-matches, record tag 64",
    "dictionary-short, record tag 80",
    "good-short-stock, segment kind 11"
  })
  void release11RefusesHistoryAsUnsupported(String fixture, String lacks) throws Exception {
    byte[] file = Files.readAllBytes(Fixtures.FOLDER.resolve(fixture + ".huff"));
    IOException refusal = assertThrows(IOException.class, () -> read11(file, -1));
    assertEquals("HuffUnsupportedException", refusal.getClass().getSimpleName());
    assertTrue(refusal.getMessage().contains("unknown " + lacks), refusal.getMessage());
  }

  /** A refusal names only the need so far, so the limit may have to rise several times. */
  private static int raisedToRead(byte[] file, int limitKib) throws Exception {
    try {
      read11(file, limitKib);
      return limitKib;
    } catch (MemoryLimitException refusal) {
      return raisedToRead(file, Math.toIntExact(refusal.getMemoryNeededInKb()));
    }
  }

  private static byte[] read11(byte[] file, int limitKib) throws Exception {
    try (InputStream in =
        factory11(limitKib).createCompressorInputStream("huff", new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static CompressorStreamFactory factory11(int limitKib) throws Exception {
    return loader11
        .loadClass(HuffCompressorStreamFactory.class.getName())
        .asSubclass(CompressorStreamFactory.class)
        .getConstructor(boolean.class, int.class)
        .newInstance(true, limitKib);
  }
}
