package io.huffcodec.cli.grep;

import static java.util.Map.entry;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts grep's arguments. Each grep sees only one file's content, so the options that choose files
 * stay here, and those whose effect spans files are noted. All others pass to grep unread.
 */
public final class GrepArguments {
  /** The long name of each short option that takes a value, or that matters here. */
  private static final Map<Character, String> LONG_NAMES =
      Map.ofEntries(
          entry('A', "--after-context"),
          entry('B', "--before-context"),
          entry('C', "--context"),
          entry('D', "--devices"),
          entry('L', "--files-without-match"),
          entry('R', "--dereference-recursive"),
          entry('V', "--version"),
          entry('c', "--count"),
          entry('d', "--directories"),
          entry('e', "--regexp"),
          entry('f', "--file"),
          entry('l', "--files-with-matches"),
          entry('m', "--max-count"),
          entry('q', "--quiet"),
          entry('r', "--recursive"),
          entry('s', "--no-messages"));

  private static final Set<String> WITH_VALUE =
      Set.of(
          "--after-context",
          "--before-context",
          "--binary-files",
          "--context",
          "--devices",
          "--directories",
          "--exclude",
          "--exclude-dir",
          "--exclude-from",
          "--file",
          "--group-separator",
          "--include",
          "--label",
          "--max-count",
          "--regexp");

  /** --binary is here so that it is not taken for a short form of --binary-files. */
  private static final Set<String> OTHER_LONG_NAMES =
      Set.of("--binary", "--color", "--colour", "--help", "--no-group-separator", "--silent");

  /** The options that grep does not have, and their names in huff. */
  private static final Map<String, String> FOR_HUFF =
      Map.of(
          "--dictionary", "-D",
          "--memory-limit", "--memory-limit",
          "--output-limit", "--output-limit",
          "--threads", "--threads");

  /**
   * An option that selects files by name: --include, --exclude, --exclude-from or --exclude-dir.
   */
  record NameOption(String option, String value) {}

  /** The arguments of a huff command that would decode the files. */
  public final List<String> forHuff = new ArrayList<>(List.of("-d", "--any-format"));

  public boolean wantsHelp;
  public boolean wantsVersion;

  final List<String> forGrep = new ArrayList<>();
  final List<String> patternFiles = new ArrayList<>();
  final List<String> files = new ArrayList<>();
  final List<NameOption> nameOptions = new ArrayList<>();
  String directories = "read";
  boolean followsLinks;
  boolean skipsDevices;
  boolean colorsTerminal;
  boolean isQuiet;
  boolean printsLines = true;
  boolean hidesUnreadableFiles;
  boolean hasContext;
  @Nullable String groupSeparator = "--";

  private final Deque<String> rest;
  private boolean hasPattern;

  public GrepArguments(List<String> arguments) throws UsageException {
    rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String argument = rest.remove();
      if (argument.equals("--")) {
        files.addAll(rest);
        rest.clear();
      } else if (argument.startsWith("--")) {
        takeLong(argument);
      } else if (argument.startsWith("-") && !argument.equals(Options.STANDARD)) {
        takeCluster(argument);
      } else {
        files.add(argument);
      }
    }
    if (!hasPattern && !wantsHelp && !wantsVersion) {
      if (files.isEmpty()) {
        throw new UsageException("no pattern was given");
      }
      String pattern = files.remove(0);
      take("--regexp", pattern, "-e", pattern);
    }
  }

  private void takeLong(String argument) throws UsageException {
    String[] parts = argument.split("=", 2);
    String name = complete(parts[0]);
    if (parts.length == 1 && (WITH_VALUE.contains(name) || FOR_HUFF.containsKey(name))) {
      String value = nextValue(argument);
      take(name, value, argument + "=" + value);
    } else {
      take(name, parts.length == 1 ? "" : parts[1], argument);
    }
  }

  /** Like grep, takes the start of a name for the whole. grep itself refuses an ambiguous one. */
  private static String complete(String start) {
    List<String> names =
        Stream.of(LONG_NAMES.values(), WITH_VALUE, OTHER_LONG_NAMES)
            .flatMap(group -> group.stream().filter(name -> name.startsWith(start)))
            .map(name -> name.equals("--colour") ? "--color" : name)
            .distinct()
            .toList();
    return names.size() == 1 ? names.get(0) : start;
  }

  private void takeCluster(String cluster) throws UsageException {
    String left = cluster.substring(1);
    while (!left.isEmpty()) {
      String afterDigits = left.replaceFirst("^[0-9]+", "");
      int length = Math.max(1, left.length() - afterDigits.length());
      String option = "-" + left.substring(0, length);
      String name = LONG_NAMES.getOrDefault(left.charAt(0), option);
      hasContext |= afterDigits.length() < left.length();
      left = left.substring(length);
      if (WITH_VALUE.contains(name)) {
        String value = left.isEmpty() ? nextValue(option) : left;
        take(name, value, option, value);
        return;
      }
      take(name, "", option);
    }
  }

  private String nextValue(String option) throws UsageException {
    if (rest.isEmpty()) {
      throw new UsageException(option + " needs a value");
    }
    return rest.remove();
  }

  /** Takes an option by its long {@code name}; {@code words} are what grep would get for it. */
  private void take(String name, String value, String... words) throws UsageException {
    if (!tryKeep(name, value)) {
      if (name.equals("--regexp") && value.indexOf(0xFFFD) >= 0) {
        // Java has already replaced the bytes, so grep would look for something else.
        throw new UsageException(
            "a pattern is not valid in the locale's encoding; pass it with -f");
      }
      note(name, value);
      forGrep.addAll(List.of(words));
    }
  }

  /** Takes an option that grep must not see, or returns false for any other. */
  private boolean tryKeep(String name, String value) throws UsageException {
    switch (name) {
      case "--help" -> wantsHelp = true;
      case "--version" -> wantsVersion = true;
      case "--recursive", "--dereference-recursive" -> {
        directories = "recurse";
        followsLinks |= !name.equals("--recursive");
      }
      case "--directories" -> directories = oneOf(name, value, "read", "recurse", "skip");
      case "--devices" -> skipsDevices = oneOf(name, value, "read", "skip").equals("skip");
      case "--include", "--exclude", "--exclude-from", "--exclude-dir" ->
          nameOptions.add(new NameOption(name, value));
      case "--file" -> {
        patternFiles.add(value);
        hasPattern = true;
      }
      default -> {
        String inHuff = FOR_HUFF.get(name);
        return inHuff != null && forHuff.addAll(List.of(inHuff, value));
      }
    }
    return true;
  }

  private void note(String name, String value) {
    switch (name) {
      case "--regexp" -> hasPattern = true;
      case "--after-context", "--before-context", "--context" -> hasContext = true;
      case "--group-separator" -> groupSeparator = value;
      case "--no-group-separator" -> groupSeparator = null;
      case "--count", "--files-with-matches", "--files-without-match" -> printsLines = false;
      case "--quiet", "--silent" -> {
        isQuiet = true;
        printsLines = false;
      }
      case "--no-messages" -> hidesUnreadableFiles = true;
      case "--color" -> colorsTerminal = value.matches("(?i)|auto|tty|if-tty");
      default -> {}
    }
  }

  private static String oneOf(String option, String value, String... choices)
      throws UsageException {
    if (!List.of(choices).contains(value)) {
      throw new UsageException(option + " takes " + String.join(" or ", choices));
    }
    return value;
  }
}
