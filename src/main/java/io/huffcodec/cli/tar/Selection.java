package io.huffcodec.cli.tar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.cli.console.StandardStreams;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The paths of {@code --entry}. Each takes that entry and all below it. */
final class Selection {
  /** Each path as it was typed, by its key. */
  private final Map<String, String> unmatched = new LinkedHashMap<>();

  private final Set<String> keys;

  Selection(List<String> paths) {
    for (String path : paths) {
      unmatched.put(
          key(new String(path.getBytes(StandardStreams.textCharset()), ISO_8859_1)), path);
    }
    keys = Set.copyOf(unmatched.keySet());
  }

  /** Gives one spelling to "a/b", "./a//b/" and "/a/b". Each part ends in a slash. */
  static String key(String name) {
    return Arrays.stream(name.split("/"))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .map(part -> part + "/")
        .collect(Collectors.joining());
  }

  /** With no paths, it takes every entry. */
  boolean takes(Entry entry) {
    boolean takes = keys.isEmpty();
    String key = takes ? "" : key(entry.name());
    for (int end = key.length(); end >= 0; end--) {
      if ((end == 0 || key.charAt(end - 1) == '/') && keys.contains(key.substring(0, end))) {
        unmatched.remove(key.substring(0, end));
        takes = true;
      }
    }
    return takes;
  }

  List<String> unmatched() {
    return List.copyOf(unmatched.values());
  }
}
