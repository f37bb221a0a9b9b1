package io.huffcodec.hadoop;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.StringUtils.TraditionalBinaryPrefix;

/** Turns Hadoop properties into a writer's parameters. */
final class CodecProperties {
  private static final String EFFORT = "io.compression.codec.huff.effort";
  private static final String ARCHIVE = "io.compression.codec.huff.archive";
  private static final String ALPHABET = "io.compression.codec.huff.alphabet";
  private static final String SAMPLES = "io.compression.codec.huff.samples";
  private static final String LAYOUT = "io.compression.codec.huff.layout";
  private static final String BLOCK_SIZE = "io.compression.codec.huff.blocksize";
  private static final String SYNC_FLUSH = "io.compression.codec.huff.syncflush";

  private CodecProperties() {}

  static HuffParameters read(Configuration configuration) {
    HuffParameters.Builder builder = HuffParameters.builder();
    ifSet(configuration, EFFORT, value -> builder.effort(Integer.parseInt(value)));
    ifSet(configuration, ARCHIVE, value -> builder.archive(parseBoolean(value)));
    ifSet(configuration, ALPHABET, value -> builder.alphabet(Alphabet.parse(value)));
    // Building shows a clash with the alphabet, under this property's name.
    ifSet(configuration, SAMPLES, value -> builder.samples(SampleFormat.parse(value)).build());
    ifSet(configuration, LAYOUT, value -> builder.layout(PayloadLayout.parse(value)));
    ifSet(configuration, BLOCK_SIZE, value -> builder.blockSize(parseSize(value)));
    ifSet(configuration, SYNC_FLUSH, value -> builder.syncFlush(parseBoolean(value)));
    return builder.build();
  }

  /** Hadoop's own getBoolean takes a misspelt value for the default. */
  private static boolean parseBoolean(String value) {
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException("choose from true, false");
    }
    return Boolean.parseBoolean(value);
  }

  private static int parseSize(String value) {
    return Math.toIntExact(TraditionalBinaryPrefix.string2long(value));
  }

  private static void ifSet(Configuration configuration, String name, Consumer<String> setter) {
    String value = configuration.getTrimmed(name, "");
    if (value.isEmpty()) {
      return;
    }
    try {
      setter.accept(value);
    } catch (IllegalArgumentException | ArithmeticException e) {
      String reason = e instanceof NumberFormatException ? "not a whole number" : e.getMessage();
      throw new IllegalArgumentException(name + " cannot be '" + value + "': " + reason, e);
    }
  }
}
