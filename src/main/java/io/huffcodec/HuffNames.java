package io.huffcodec;

import static io.huffcodec.HuffCompressorStreamFactory.HUFF;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names under which Commons Compress knows the format: {@code huff} and {@code huff-archive},
 * each alone or with an effort.
 */
final class HuffNames {
  private static final String ARCHIVE = HUFF + "-archive";

  static final Set<String> ALL =
      Stream.concat(withEfforts(HUFF, 1), withEfforts(ARCHIVE, 2))
          .collect(Collectors.toUnmodifiableSet());

  private HuffNames() {}

  private static Stream<String> withEfforts(String name, int least) {
    IntStream efforts = IntStream.rangeClosed(least, HuffParameters.MAX_EFFORT);
    return Stream.concat(Stream.of(name), efforts.mapToObj(effort -> name + "-" + effort));
  }

  static boolean contains(@Nullable String name) {
    return name != null && ALL.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the parameters with the mode and the effort that one of the names asks for. */
  static HuffParameters apply(String name, HuffParameters parameters) {
    if (name.length() == HUFF.length()) {
      return parameters;
    }
    HuffParameters.Builder builder = parameters.toBuilder();
    if (name.length() >= ARCHIVE.length()) {
      builder.archive(true);
    }
    char last = name.charAt(name.length() - 1);
    return (Character.isDigit(last) ? builder.effort(last - '0') : builder).build();
  }
}
