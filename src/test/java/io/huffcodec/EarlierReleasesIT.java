package io.huffcodec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.format.SampleFormat;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Today's readers open what each release writes. They are compiled from the repository's history.
 */
@Tag("slow")
class EarlierReleasesIT {
  private static final byte[] BASE = Samples.log(50_000, 1);
  private static final byte[] DATA =
      Samples.concat(
          BASE,
          Samples.concat(TabularText.ofEachSyntax(2000, 1).toArray(byte[][]::new)),
          Samples.prose(300_000, 2),
          Samples.records(300_000, 4, 3),
          Samples.floats(300_000, 4),
          Samples.waves(300_000, SampleFormat.parse("16le:2"), 5),
          Samples.repeats(300_000, 6),
          Samples.mixed(600_000, 7));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1.0.0, c05cca0517a3f85afda70cdeee5e6ebf9b9d4a4c, -1;--best;--alphabet=words",
    "1.1.0, 269effea7351aefd39754f7401f1e602425f8c46, -1;-2;-4;-7;-9;--layout=lanes",
    "1.2.0, c7152c3bf2744f45b6fa5cc5521cf8af0db69a4c, -3 --index;-a;-a -9;--long;--patch-from=base",
    "1.3.0, 02c64def892ea47f1e1e279aa23e4527df33880f,"
        + " -1 --index;-a --rsyncable;-a -6;-a -9;-a --block-size=64K;--patch-from=base"
  })
  void everyReaderOpensWhatItWrites(String release, String commit, String settings)
      throws Exception {
    String classPath = compile(commit) + File.pathSeparator + System.getProperty("java.class.path");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Files.write(folder.resolve("base"), BASE);
    Files.write(folder.resolve("data"), DATA);
    HuffParameters.Builder reading = HuffParameters.builder().dictionary(HuffDictionary.of(BASE));
    byte[] today = Huff.compress(BASE, HuffParameters.builder().index(true));
    byte[] expected = Samples.concat(BASE, DATA, BASE);
    for (String setting : settings.split(";", -1)) {
      shell(
          "cd '%s' && '%s' -cp '%s' io.huffcodec.cli.Main -f %s data"
              .formatted(folder, java, classPath, setting));
      byte[] old = Files.readAllBytes(folder.resolve("data.huff"));
      String name = release + " " + setting;
      assertEquals(1, old[7], name);
      byte[] joined = Samples.concat(today, old, today);
      assertArrayEquals(expected, Huff.decompress(joined, reading.threads(2)), name);
      assertArrayEquals(expected, Huff.readThroughChannel(joined, reading), name);
      assertArrayEquals(expected, new HuffDecompressor(reading.build()).decompress(joined), name);
    }
  }

  private Path compile(String commit) throws Exception {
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
}
