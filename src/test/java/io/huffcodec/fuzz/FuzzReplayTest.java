package io.huffcodec.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every target on the fixtures, on recorded findings, and on a few mutations of each. */
class FuzzReplayTest {
  static Stream<String> targets() {
    return FuzzTargets.ALL.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("targets")
  void targetHolds(String name) throws IOException {
    List<Path> inputs = new ArrayList<>(Fixtures.matching("*.huff*"));
    try (Stream<Path> findings = Files.walk(Path.of("src", "test", "resources"))) {
      findings.filter(file -> file.getParent().endsWith("fuzz")).sorted().forEach(inputs::add);
    }
    Random random = new Random(22);
    for (Path input : inputs) {
      byte[] bytes = Files.readAllBytes(input);
      for (byte[] variant :
          List.of(bytes, Mutations.of(bytes, random), Mutations.of(bytes, random))) {
        assertDoesNotThrow(() -> FuzzTargets.ALL.get(name).run(variant), input.toString());
      }
    }
  }
}
