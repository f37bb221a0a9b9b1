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
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.TextKind;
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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases 1.0.0, 1.1.0 and 1.2.0, compiled from the repository's history, beside today's code. */
@Tag("slow")
class EarlierReleasesIT {
  private static final String COMMIT_1_0 = "c05cca0517a3f85afda70cdeee5e6ebf9b9d4a4c";
  private static final String COMMIT_1_1 = "269effea7351aefd39754f7401f1e602425f8c46";
  private static final String COMMIT_1_2 = "c7152c3bf2744f45b6fa5cc5521cf8af0db69a4c";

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
  private static URLClassLoader loader11;
  private static URLClassLoader loader12;

  @BeforeAll
  static void compileTheReleases() throws Exception {
    compile(COMMIT_1_0);
    URL[] classes11 = {compile(COMMIT_1_1).toUri().toURL()};
    loader11 = new URLClassLoader(classes11, new AllButHuff());
    URL[] classes12 = {compile(COMMIT_1_2).toUri().toURL()};
    loader12 = new URLClassLoader(classes12, new AllButHuff());
  }

  @AfterAll
  static void closeTheLoaders() throws IOException {
    for (URLClassLoader loader : Arrays.asList(loader11, loader12)) {
      if (loader != null) {
        loader.close();
      }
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

  private static String command10(String arguments) throws Exception {
    return command(COMMIT_1_0, arguments);
  }

  /** Runs the command of a release, whose classes come first on the class path. */
  private static String command(String commit, String arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        folder.resolve(commit) + File.pathSeparator + System.getProperty("java.class.path");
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
  void releases11And12ReadEachEffortInTheMemoryThatTheirOwnOutputNeeds(int effort)
      throws Exception {
    List<byte[]> today = new ArrayList<>();
    for (byte[] data : KINDS) {
      today.add(Huff.compress(data, HuffParameters.builder().effort(effort)));
    }
    byte[] all = Samples.concat(KINDS.toArray(byte[][]::new));
    for (ClassLoader release : List.of(loader11, loader12)) {
      // A reader keeps its memory from member to member, so all kinds in a file are its worst case.
      byte[] own = write(release, "huff-" + effort, KINDS);
      assertArrayEquals(all, Huff.decompress(own));
      int limitKib = raisedToRead(release, own, 1);
      for (int i = 0; i < KINDS.size(); i++) {
        assertArrayEquals(KINDS.get(i), read(release, today.get(i), limitKib));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void release12AndTodaysCodeReadEachOthersArchives(int effort) throws Exception {
    List<byte[]> texts = new ArrayList<>(TabularText.ofEachSyntax(2000, 1));
    Arrays.stream(TextKind.values()).forEach(kind -> texts.add(kind.bytes(2000)));
    // Its gaps are filled.
    texts.add(Samples.ascii(TabularText.jsonLines(2000, 1).replaceAll("\"id\":\\d+00,", "")));
    for (byte[] text : texts) {
      byte[] today = Huff.compress(text, TabularText.archive().effort(effort));
      assertTrue(TabularText.bytesInColumns(today) > text.length / 2);
      assertArrayEquals(text, read(loader12, today, -1));
    }
    texts.addAll(DATA);
    byte[] all = Samples.concat(texts.toArray(byte[][]::new));
    assertArrayEquals(
        all, read(loader12, Huff.compress(all, TabularText.archive().effort(effort)), -1));
    assertArrayEquals(all, Huff.decompress(write(loader12, "huff-archive-" + effort, texts)));
  }

  @Test
  void release12ReadsFlushedHistoryAndTrainedDictionaries() throws Exception {
    byte[] data = Samples.log(30_000, 1);
    HuffParameters.Builder history = HuffParameters.builder().effort(4).history(1 << 16);
    assertArrayEquals(data, read(loader12, Blocks.flushed(data, () -> 100, history), -1));

    List<byte[]> lines = TabularText.log(500, 1).lines().map(Samples::ascii).toList();
    HuffDictionary trained = HuffDictionary.train(lines, 4096);
    try (OutputStream out = Files.newOutputStream(folder.resolve("trained"))) {
      trained.write(out);
    }
    byte[] message = Samples.ascii(TabularText.log(3, 2));
    Files.write(
        folder.resolve("message.huff"),
        Huff.compress(message, HuffParameters.builder().dictionary(trained)));
    command(COMMIT_1_2, "-d -D trained message.huff");
    assertArrayEquals(message, Files.readAllBytes(folder.resolve("message")));
  }

  @Test
  void todaysCodeReadsThePatchesOfRelease12WhichRefusesTodays() throws Exception {
    byte[] base = Samples.log(50_000, 1);
    byte[] changed = Samples.concat(base, Samples.log(2000, 2));
    Files.write(folder.resolve("base"), base);
    Files.write(folder.resolve("changed"), changed);
    command(COMMIT_1_2, "--patch-from=base changed");
    HuffParameters.Builder patch = HuffParameters.builder().dictionary(HuffDictionary.of(base));
    byte[] old = Files.readAllBytes(folder.resolve("changed.huff"));
    assertArrayEquals(changed, Huff.decompress(old, patch));

    byte[] today = Huff.compress(changed, patch);
    IOException refusal = assertThrows(IOException.class, () -> read(loader12, today, -1));
    assertEquals("HuffUnsupportedException", refusal.getClass().getSimpleName());
  }

  @Test
  void release11ReadsEverySettingThatAsksForNoHistory() throws Exception {
    HuffDictionary forReading = HuffDictionary.of(DATA.get(1));
    byte[] data = Samples.log(30_000, 1);
    for (int effort = 1; effort <= 9; effort++) {
      HuffParameters.Builder parameters =
          HuffParameters.builder().effort(effort).dictionaries(List.of(forReading));
      assertArrayEquals(data, read(loader11, Blocks.flushed(data, () -> 100, parameters), -1));
      parameters.blockSize(3000).memoryLimitKiB(64).threads(2);
      assertArrayEquals(data, read(loader11, Huff.compress(data, parameters), 64));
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
    IOException refusal = assertThrows(IOException.class, () -> read(loader11, file, -1));
    assertEquals("HuffUnsupportedException", refusal.getClass().getSimpleName());
    assertTrue(refusal.getMessage().contains("unknown " + lacks), refusal.getMessage());
  }

  /** A refusal names only the need so far, so the limit may have to rise several times. */
  private static int raisedToRead(ClassLoader release, byte[] file, int limitKib) throws Exception {
    try {
      read(release, file, limitKib);
      return limitKib;
    } catch (MemoryLimitException refusal) {
      return raisedToRead(release, file, Math.toIntExact(refusal.getMemoryNeededInKb()));
    }
  }

  /** Returns a member for each input. */
  private static byte[] write(ClassLoader release, String name, List<byte[]> inputs)
      throws Exception {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (byte[] data : inputs) {
      try (OutputStream out = factory(release, -1).createCompressorOutputStream(name, members)) {
        out.write(data);
      }
    }
    return members.toByteArray();
  }

  private static byte[] read(ClassLoader release, byte[] file, int limitKib) throws Exception {
    try (InputStream in =
        factory(release, limitKib)
            .createCompressorInputStream("huff", new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static CompressorStreamFactory factory(ClassLoader release, int limitKib)
      throws Exception {
    return release
        .loadClass(HuffCompressorStreamFactory.class.getName())
        .asSubclass(CompressorStreamFactory.class)
        .getConstructor(boolean.class, int.class)
        .newInstance(true, limitKib);
  }
}
