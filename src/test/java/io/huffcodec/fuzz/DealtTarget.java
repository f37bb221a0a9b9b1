package io.huffcodec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.Repair;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecDeal;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecMatches;
import java.io.IOException;

/** Any matches under any deals must decode as the spec says, and all readers agree on damage. */
final class DealtTarget {
  private DealtTarget() {}

  /** The first six bytes choose the form, the hands and the damage. The rest are text and maps. */
  static void run(byte[] input, TrainedCode code) throws IOException {
    if (input.length < 8) {
      return;
    }
    String text = new String(input, 6, Math.min(input.length, 400) - 6, ISO_8859_1);
    SpecMatches matches = new SpecMatches("", (input[0] & 1) != 0).literals(text.substring(0, 1));
    for (int at = 1; at < text.length(); at++) {
      char step = text.charAt(at);
      if (step % 4 == 0) {
        matches.match(2 + step / 8, 1 + step * at % matches.decoded().length());
      } else {
        matches.literals(String.valueOf(step));
      }
    }
    byte[] decoded = Samples.ascii(matches.decoded());
    byte[] body =
        SpecDeal.segment(
                matches, (input[0] & 2) != 0, deal(input[1], text), deal(input[1] >> 4, text))
            .toBytes();
    assertArrayEquals(decoded, Huff.decompress(framed(decoded, body)));

    body[1 + (input[2] & 0xFF) % (body.length - 1)] ^= input[3];
    body[body.length - 1 - (input[4] & 0xFF) * (body.length - 1) / 256] ^= input[5];
    byte[] file = Repair.checks(framed(decoded, body), code);
    HuffParameters.Builder parameters = HuffParameters.builder();
    assertEquals(Outcome.ofStream(file, parameters), Outcome.ofPushing(file, parameters, () -> 7));
  }

  private static SpecDeal deal(int bits, String text) {
    int hands = 1 + (bits & 15);
    return new SpecDeal(hands, context -> text.charAt(context / 4 % text.length()) % hands);
  }

  private static byte[] framed(byte[] decoded, byte[] body) {
    return SpecFile.start().block(0, decoded, body).end().toBytes();
  }
}
