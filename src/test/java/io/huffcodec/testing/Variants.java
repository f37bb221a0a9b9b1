package io.huffcodec.testing;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.provider.Arguments;

/** Every header format and alphabet. */
public final class Variants {
  private Variants() {}

  public static List<Alphabet> alphabets() {
    List<Alphabet> all = new ArrayList<>(List.of(Alphabet.AUTO, Alphabet.BYTES, Alphabet.WORDS));
    IntStream.rangeClosed(1, 16).mapToObj(Alphabet::bits).forEach(all::add);
    IntStream.rangeClosed(2, 16).mapToObj(Alphabet::planes).forEach(all::add);
    return all;
  }

  /** Returns each header format with an alphabet of each family. */
  public static List<Arguments> pairs() {
    List<Arguments> pairs = new ArrayList<>();
    for (HeaderFormat format : HeaderFormat.values()) {
      for (String alphabet : List.of("bytes", "bits:5", "words", "planes:3")) {
        pairs.add(Arguments.of(format, Alphabet.parse(alphabet)));
      }
    }
    return pairs;
  }

  public static HuffParameters.Builder of(HeaderFormat format, Alphabet alphabet) {
    return HuffParameters.builder().headerFormat(format).alphabet(alphabet);
  }

  public static HuffParameters.Builder random(Random random) {
    HeaderFormat[] formats = HeaderFormat.values();
    HeaderFormat format = formats[random.nextBoolean() ? 0 : random.nextInt(formats.length)];
    Alphabet alphabet =
        alphabets().get(random.nextInt(random.nextBoolean() ? 3 : alphabets().size()));
    return of(format, alphabet)
        .effort(1 + random.nextInt(9))
        .blockSize(200 + random.nextInt(30_000));
  }
}
