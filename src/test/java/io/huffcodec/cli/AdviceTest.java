package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  private static final byte[] LOG = Samples.ascii(TabularText.log(2000, 1));

  @TempDir Path folder;

  private Path write(String name, byte[] data) throws IOException {
    return Files.write(folder.resolve(name), data);
  }

  @Test
  void archiveModeIsSuggestedOnceAndTheOutputStaysTheDefault() throws IOException {
    Outcome.huffWithTerminals(
            "2", write("noise", Samples.noise(99_999, 1)), write("a", LOG), write("b", LOG))
        .assertFailed(0, "a: -a would make this");
    assertArrayEquals(Huff.compress(LOG), Files.readAllBytes(folder.resolve("a.huff")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "-a", "--long", "--alphabet=bytes", "--block-size=1M", "-q"})
  void aUserWhoHasChosenIsLeftAlone(String option) throws IOException {
    Outcome.huffWithTerminals("2", option, write("a", LOG)).assertQuietSuccess();
  }

  @Test
  void aScriptIsLeftAlone() throws IOException {
    Outcome.huff(write("a", LOG)).assertQuietSuccess();
  }
}
