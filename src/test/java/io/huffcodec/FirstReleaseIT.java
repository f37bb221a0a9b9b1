package io.huffcodec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 1.0.0 itself, compiled from the repository's history, beside today's code. */
class FirstReleaseIT {
  private static final String COMMIT = "c05cca0517a3f85afda70cdeee5e6ebf9b9d4a4c";

  private static final List<byte[]> DATA =
      List.of(
          new byte[0],
          Samples.log(200, 1),
          Samples.log(600_000, 2),
          Samples.mixed(3_000_000, 3),
          Samples.repeats(600_000, 4),
          Samples.records(300_000, 4, 5));

  @TempDir static Path folder;

  @BeforeAll
  static void compileTheRelease() throws Exception {
    String present = "git cat-file -e " + COMMIT + " 2>/dev/null && echo yes || true";
    assumeTrue(shell(present).contains("yes"), "this copy has no git history");
    shell("git archive " + COMMIT + " src/main/java | tar -x -C '" + folder + "'");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    try (Stream<Path> files = Files.walk(folder.resolve("src/main/java/io"))) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    String[] all = arguments.toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, all));
  }

  private static String shell(String command) throws Exception {
    return Processes.output(Duration.ofMinutes(1), "bash", "-c", command);
  }

  /** Runs the released command, whose classes come first on the class path. */
  private static String released(String arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    return shell(
        "cd '%s' && '%s' -cp '%s' io.huffcodec.cli.Main %s"
            .formatted(folder, java, classPath, arguments));
  }

  @Test
  void itReadsWhatTheDefaultWritesToday() throws Exception {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (byte[] data : DATA) {
      members.write(Huff.compress(data));
    }
    Files.write(folder.resolve("default.huff"), members.toByteArray());
    released("-d default.huff");
    assertArrayEquals(
        Samples.concat(DATA.toArray(byte[][]::new)), Files.readAllBytes(folder.resolve("default")));
  }

  @Test
  void itNamesWhatItLacksInAFileOfAHigherEffort() throws Exception {
    Files.write(
        folder.resolve("higher.huff"),
        Huff.compress(DATA.get(2), HuffParameters.builder().effort(2)));
    assertTrue(released("-t higher.huff || true").contains("unknown segment kind 8"));
  }

  @Test
  void todaysCodeReadsWhatItWrote() throws Exception {
    byte[] data = Samples.concat(DATA.toArray(byte[][]::new));
    Files.write(folder.resolve("best"), data);
    released("--best best");
    assertArrayEquals(data, Huff.decompress(Files.readAllBytes(folder.resolve("best.huff"))));
  }
}
