package io.huffcodec.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Messages messages = new Messages(new PrintStream(err, true, UTF_8));
  private final AtomicLong nanos = new AtomicLong();

  @Test
  void appearsOnlyForLongWork() {
    Progress progress =
        new Progress(messages, "a/very/long/path/to/data", 4 << 20, nanos::get, () -> 80);
    progress.accept(1 << 20);
    assertEquals("", err.toString(UTF_8));
    nanos.set(2_000_000_000);
    progress.accept(2 << 20);
    progress.accept(3 << 20);
    assertEquals(
        "\r.../path/to/data [############------------] 50% 2.0 MiB, 1.0 MiB/s",
        err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data | 43 | data [#####-----] 50% 2.0 MiB, 1.0 MiB/s",
        "data | 40 | data 50% 2.0 MiB, 1.0 MiB/s",
        "data | 29 | data 50% 2.0 MiB",
        "data | 18 | data 50%",
        "データ集 | 19 | データ集 50%",
        "data | 6 | 50%",
        "data | 2 | ''"
      })
  void fitsTheTerminal(String name, int columns, String line) {
    Progress progress = new Progress(messages, name, 4 << 20, nanos::get, () -> columns);
    nanos.set(2_000_000_000);
    progress.accept(2 << 20);
    assertEquals("\r" + line, err.toString(UTF_8));
  }

  @Test
  void isErasedBeforeAMessage() {
    messages.showStatus("12345");
    messages.print("done");
    assertEquals("\r12345\r     \rhuff: done" + System.lineSeparator(), err.toString(UTF_8));
  }
}
