package io.huffcodec;

import static io.huffcodec.HuffCompressorStreamFactory.HUFF;

import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.MemoryLimitException;
import org.jspecify.annotations.Nullable;

/**
 * The names under which Commons Compress knows the format: {@code huff}, {@code huff-archive} and
 * {@code huff-archive-long}, each alone or with an effort.
 */
final class HuffNames {
  private static final String ARCHIVE = HUFF + "-archive";
  static final String LONG = ARCHIVE + "-long";
  private static final int LONG_REACH = 128 << 20;

  static final Set<String> ALL =
      Stream.of(withEfforts(HUFF, 1), withEfforts(ARCHIVE, 2), withEfforts(LONG, 2))
          .flatMap(names -> names)
          .collect(Collectors.toUnmodifiableSet());

  private HuffNames() {}

  private static Stream<String> withEfforts(String name, int least) {
    IntStream efforts = IntStream.rangeClosed(least, HuffParameters.MAX_EFFORT);
    return Stream.concat(Stream.of(name), efforts.mapToObj(effort -> name + "-" + effort));
  }

  static boolean contains(@Nullable String name) {
    return name != null && ALL.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the parameters with the mode, reach and effort that one of the names asks for. */
  static HuffParameters forWriting(String name, HuffParameters parameters) {
    if (name.length() == HUFF.length()) {
      return parameters;
    }
    HuffParameters.Builder builder = parameters.toBuilder();
    if (name.length() >= ARCHIVE.length()) {
      builder.archive(true);
    }
    if (name.length() >= LONG.length()) {
      builder.history(LONG_REACH);
    }
    char last = name.charAt(name.length() - 1);
    return (Character.isDigit(last) ? builder.effort(last - '0') : builder).build();
  }

  /** Returns parameters that allow the window of one of the names, unless they set a limit. */
  static HuffParameters forReading(String name, HuffParameters parameters) {
    return name.length() >= LONG.length() && hasNoLimit(parameters)
        ? parameters.toBuilder().memoryLimitKiB(longWindowKib()).build()
        : parameters;
  }

  /**
   * Tells whether a reader with these parameters would have had room under the name {@link #LONG}.
   */
  static boolean longNameAllows(MemoryLimitException need, HuffParameters parameters) {
    return hasNoLimit(parameters) && need.getMemoryNeededInKb() <= longWindowKib();
  }

  private static boolean hasNoLimit(HuffParameters parameters) {
    return parameters.settings.memoryLimitKib == MemoryBudget.NO_LIMIT;
  }

  private static int longWindowKib() {
    return (int) ReaderMemory.neededKib(forWriting(LONG, HuffParameters.DEFAULT).encoder);
  }
}
