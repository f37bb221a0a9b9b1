package io.huffcodec.hadoop;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOError;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.StringUtils.TraditionalBinaryPrefix;
import org.jspecify.annotations.Nullable;

/** Turns Hadoop properties into a writer's parameters and a reader's limit. */
final class CodecProperties {
  private static final String EFFORT = "io.compression.codec.huff.effort";
  private static final String ARCHIVE = "io.compression.codec.huff.archive";
  private static final String ALPHABET = "io.compression.codec.huff.alphabet";
  private static final String SAMPLES = "io.compression.codec.huff.samples";
  private static final String LAYOUT = "io.compression.codec.huff.layout";
  private static final String BLOCK_SIZE = "io.compression.codec.huff.blocksize";
  private static final String SYNC_FLUSH = "io.compression.codec.huff.syncflush";
  private static final String HISTORY = "io.compression.codec.huff.history";
  private static final String MEMORY_LIMIT = "io.compression.codec.huff.memorylimit";

  /** Writers cannot keep to less, and a smaller number has most likely lost its unit. */
  private static final int LEAST_LIMIT_KIB = 32;

  /** Spark SQL's setting, and its option for one read, which may come in lower case. */
  private static final List<String> IGNORE_CORRUPT_FILES =
      List.of("spark.sql.files.ignoreCorruptFiles", "ignoreCorruptFiles", "ignorecorruptfiles");

  private CodecProperties() {}

  static HuffParameters forWriters(@Nullable Configuration configuration) {
    HuffParameters.Builder builder = HuffParameters.builder();
    ifSet(configuration, EFFORT, value -> builder.effort(Integer.parseInt(value)));
    ifSet(configuration, ARCHIVE, value -> builder.archive(parseBoolean(value)));
    ifSet(configuration, ALPHABET, value -> builder.alphabet(Alphabet.parse(value)));
    // Building shows a clash with the alphabet, under the name of one of these two.
    ifSet(configuration, SAMPLES, value -> builder.samples(SampleFormat.parse(value)).build());
    ifSet(configuration, HISTORY, value -> builder.history(parseSize(value)).build());
    ifSet(configuration, LAYOUT, value -> builder.layout(PayloadLayout.parse(value)));
    ifSet(configuration, BLOCK_SIZE, value -> builder.blockSize(parseSize(value)));
    ifSet(configuration, SYNC_FLUSH, value -> builder.syncFlush(parseBoolean(value)));
    return builder.memoryLimitKiB(memoryLimitKib(configuration)).build();
  }

  static int memoryLimitKib(@Nullable Configuration configuration) {
    Integer kib = ifSet(configuration, MEMORY_LIMIT, CodecProperties::parseLimitKib);
    return kib == null ? MemoryBudget.NO_LIMIT : kib;
  }

  /** Names the property in a refusal, which otherwise names a method that a job cannot call. */
  static HuffLimitException reworded(
      HuffLimitException refusal, @Nullable Configuration configuration) {
    if (!(refusal.getCause() instanceof MemoryLimitException cause)) {
      return refusal;
    }
    String setting = MEMORY_LIMIT + "=" + (cause.getMemoryNeededInKb() + 1023) / 1024 + "m";
    HuffLimitException reworded = MemoryBudget.refusal(cause, setting, refusal.getOffset());
    if (configuration != null
        && IGNORE_CORRUPT_FILES.stream().anyMatch(name -> configuration.getBoolean(name, false))) {
      // Spark would take any exception for damage, and drop the rest of an intact file.
      throw new IOError(reworded);
    }
    return reworded;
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

  private static int parseLimitKib(String value) {
    long kib = TraditionalBinaryPrefix.string2long(value) / 1024;
    if (kib < LEAST_LIMIT_KIB) {
      throw new IllegalArgumentException("it must be at least " + LEAST_LIMIT_KIB + "k");
    }
    return Math.toIntExact(kib);
  }

  private static <T> @Nullable T ifSet(
      @Nullable Configuration configuration, String name, Function<String, T> use) {
    String value = configuration == null ? "" : configuration.getTrimmed(name, "");
    if (value.isEmpty()) {
      return null;
    }
    try {
      return use.apply(value);
    } catch (IllegalArgumentException | ArithmeticException e) {
      String reason = e instanceof NumberFormatException ? "not a whole number" : e.getMessage();
      throw new IllegalArgumentException(name + " cannot be '" + value + "': " + reason, e);
    }
  }
}
