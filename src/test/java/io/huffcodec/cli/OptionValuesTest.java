package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.cli.arguments.ByteRange;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.Syntax;
import io.huffcodec.cli.arguments.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.CommandSpec;

/** A value may look like any option. The names come from the syntax, so new options join in. */
class OptionValuesTest {
  private static final CommandSpec SYNTAX = Syntax.commandLine().getCommandSpec();

  /** The options that take any text. The others must refuse these values, and quote them. */
  private static final Map<String, Function<Options, @Nullable String>> TEXT_OF =
      Map.of(
          "--output", options -> options.output,
          "--suffix", options -> options.suffix.toString(),
          "--filelist", options -> options.fileLists.get(0),
          "--output-dir-flat", options -> Objects.requireNonNull(options.outputFolder).name(),
          "--output-dir-mirror", options -> Objects.requireNonNull(options.outputFolder).name(),
          "--entry", options -> options.entryPaths.get(0),
          "--table", options -> options.coding.tableName(),
          "--patch-from", options -> options.coding.dictionaryName(),
          "-D", options -> options.coding.dictionaryName());

  static Stream<String> namesThatTakeAValue() {
    return SYNTAX.options().stream()
        .filter(option -> option.arity().max() > 0)
        .flatMap(option -> Arrays.stream(option.names()));
  }

  @ParameterizedTest
  @MethodSource("namesThatTakeAValue")
  void aValueIsNeverTakenForAnOption(String name) throws UsageException {
    List<String> values = new ArrayList<>(SYNTAX.optionsMap().keySet());
    values.addAll(List.of("--", "-archive", "-Data.huff", "-19", "-99", "--suffix=x", "-o=x"));
    for (String value : values) {
      assertTaken(name, value, name + "=" + value);
      if (SYNTAX.findOption(name).arity().min() > 0) {
        assertTaken(name, value, name, value);
      }
      if (!name.startsWith("--")) {
        assertTaken(name, value, name + value);
        assertTaken(name, value, "-k" + name.substring(1) + "=" + value);
        assertTaken(name, value, "-k" + name.substring(1), value);
      }
    }
  }

  private static void assertTaken(String name, String value, String... words)
      throws UsageException {
    Stream<String> rest = Stream.of("file", name.equals("--entry") ? "-df" : "-f");
    String[] arguments = Stream.concat(Arrays.stream(words), rest).toArray(String[]::new);
    String line = String.join(" ", arguments);
    Function<Options, @Nullable String> text = TEXT_OF.get(SYNTAX.findOption(name).longestName());
    if (name.equals("--range") && value.matches("-[0-9]+")) {
      String[] decoding = ("-d " + line).split(" ");
      assertEquals(
          new ByteRange(-Long.parseLong(value), true, Long.MAX_VALUE),
          Options.parse(Map.of(), decoding).range,
          line);
    } else if (text == null) {
      Exception refusal =
          assertThrows(UsageException.class, () -> Options.parse(Map.of(), arguments), line);
      String reason = String.valueOf(refusal.getMessage());
      assertTrue(reason.startsWith(SYNTAX.findOption(name).longestName() + ": "), reason);
      assertTrue(reason.contains("'" + value + "'"), line + ": " + reason);
    } else {
      Options options = Options.parse(Map.of(), arguments);
      assertEquals(value, text.apply(options), line);
      assertEquals(List.of("file"), options.files, line);
      assertTrue(options.force, line);
    }
  }

  @Test
  void twoDashesAsAValueDoNotEndTheOptions() throws UsageException {
    Options options = Options.parse(Map.of(), "-S", "--", "--long", "a", "-19", "--", "-19");
    assertEquals(List.of("a", "-19"), options.files);
    assertEquals("-19 is taken as -9, the highest effort", options.warning);
    Outcome.huff("-S", "--", "-0").assertFailed(2, "Unknown option: '-0'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--bogus", "--bogus=1", "-x", "-kx", "-k0", "-1.5", "-k=x", "--rm=-f"})
  void whatIsNeitherAnOptionNorAValueIsRefused(String argument) {
    Outcome.huff("a", argument, "--", "b").assertFailed(2, "(see huff --help)");
  }
}
