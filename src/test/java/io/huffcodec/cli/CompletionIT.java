package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in interactive shells, where huff is a function that records its arguments. */
@EnabledOnOs(OS.LINUX)
class CompletionIT {
  private record Case(String typed, String arguments) {}

  private static final List<Case> CASES =
      List.of(
          new Case("d/a\t", "d/a$(touch RAN).txt"),
          new Case("d/c\t", "d/cost$5.txt"),
          new Case("d/i\t", "d/it's.txt"),
          new Case("-o d/t\t", "-o|d/two words"),
          new Case("--table=d/c\t", "--table=d/cost$5.txt"),
          new Case("--salv\t", "--salvage"),
          new Case("--header post\t", "--header|postorder"),
          new Case("--alphabet w\t", "--alphabet|words"),
          new Case("--alphabet pos\t", "--alphabet|pos"),
          new Case("--format=tr\t", "--format=tree"),
          new Case("--threads d/c\t", "--threads|d/c"),
          new Case("-- --sa\t", "--|--same"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bash, --norc, source _huff",
    "zsh, -f, source ./_huff",
    "zsh, -f, fpath=($PWD $fpath); autoload -Uz compinit; compinit -u"
  })
  void completesOptionsValuesAndNames(String shell, String noSettings, String load)
      throws Exception {
    Shell.assumeInstalled(shell);
    Shell.assumeInstalled("script");
    Files.createDirectory(folder.resolve("d"));
    for (String name :
        List.of("d/a$(touch RAN).txt", "d/cost$5.txt", "d/it's.txt", "d/two words", "--same")) {
      Files.createFile(folder.resolve(name));
    }
    StringBuilder keys = new StringBuilder(load + "\n");
    keys.append("huff() { local IFS='|'; printf '%s\\n' \"$*\" >>ran; }\n");
    CASES.forEach(each -> keys.append("huff ").append(each.typed()).append('\n'));
    keys.append("huffgrep() { [ $1 = --help ] || huff \"$@\"; }\nhuffgrep --ignore-c\t a d/t\t\n");
    Files.writeString(folder.resolve("keys"), keys + "exit\n");

    String session = "HOME=$PWD TERM=xterm script -qec '%s %s -i' /dev/null <keys";
    Outcome outcome =
        new Shell(folder).run("huff --completion >_huff; " + session.formatted(shell, noSettings));

    List<String> expected =
        Stream.concat(CASES.stream().map(Case::arguments), Stream.of("--ignore-case|a|d/two words"))
            .toList();
    assertEquals(expected, Files.readAllLines(folder.resolve("ran")), outcome.text());
    assertFalse(Files.exists(folder.resolve("RAN")));
  }
}
