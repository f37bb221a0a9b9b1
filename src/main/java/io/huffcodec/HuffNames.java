package io.huffcodec;

import static io.huffcodec.HuffCompressorStreamFactory.HUFF;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The names under which Commons Compress knows the format: {@code huff}, and one for each effort.
 */
final class HuffNames {
  static final Set<String> ALL =
      IntStream.rangeClosed(0, HuffParameters.MAX_EFFORT)
          .mapToObj(effort -> HUFF + (effort == 0 ? "" : "-" + effort))
          .collect(Collectors.toUnmodifiableSet());

  private HuffNames() {}

  /** Case is ignored. */
  static boolean contains(@Nullable String name) {
    return name != null && ALL.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Returns the parameters with the effort that one of the names asks for, if it does. */
  static HuffParameters withEffortOf(String name, HuffParameters parameters) {
    return name.length() == HUFF.length()
        ? parameters
        : parameters.toBuilder().effort(name.charAt(name.length() - 1) - '0').build();
  }
}
