package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class FixturesIT {
  private static final Path FIXTURES = Shell.PROJECT.resolve("fixtures/v1");

  private static List<String> fixtures(String kind) throws IOException {
    List<String> names =
        Folders.names(FIXTURES).stream().filter(name -> name.matches(kind + "-.*\\.huff")).toList();
    assertFalse(names.isEmpty());
    return names;
  }

  private static Outcome check(String options, List<String> names) throws Exception {
    return new Shell(FIXTURES).run("huff " + options + " " + String.join(" ", names));
  }

  @Test
  void passesEveryGoodFile() throws Exception {
    check("-t", fixtures("good")).assertQuietSuccess();
  }

  @Test
  void inspectsEveryGoodFile() throws Exception {
    List<String> names = fixtures("good");
    String trees = check("--inspect --format=tree", names).assertQuietSuccess().text();
    assertEquals(names, trees.lines().filter(line -> !line.startsWith(" ")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bad", "unsupported"})
  void refusesEveryOtherFileInOneLine(String kind) throws Exception {
    List<String> names = fixtures(kind);
    Outcome outcome = check("-t", names);
    assertEquals(1, outcome.exitCode);
    assertEquals(names, outcome.err.lines().map(line -> line.split(": ", 3)[1]).toList());
  }
}
