package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LogsIT has the tests on a live pipe. */
@Timeout(120)
class FlushAfterTest {
  private static final byte[] LOG = Samples.log(3_000_000, 1);

  @ParameterizedTest
  @ValueSource(strings = {"0", ".001", "3600"})
  void theOutputIsWhole(String seconds) throws IOException {
    Outcome outcome = Outcome.huffReading(LOG, "-T2", "--flush-after=" + seconds);
    assertArrayEquals(LOG, Huff.decompress(outcome.assertQuietSuccess().out));
  }

  @Test
  void isIgnoredWhenReading() throws IOException {
    byte[] packed = Huff.compress(Samples.ascii("text"));
    assertEquals(
        "text", Outcome.huffReading(packed, "-d", "--flush-after=1").assertQuietSuccess().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "1s", "1e3", "NaN", "1 -o out", "1 file"})
  void refusesABadTimeAndANamedOutput(String rest) {
    Outcome.huff((Object[]) ("--flush-after=" + rest).split(" ")).assertFailed(2, "--flush-after");
  }
}
