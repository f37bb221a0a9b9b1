package io.huffcodec.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Sorts the arguments into file names and options, and rewrites the options that picocli would
 * misread, such as -12, which it would take for -1 -2. An option's value stays as it is.
 */
final class ArgumentSorter {
  private static final String BEST = "9";
  private static final String HIGHER_IN_ZSTD = "1[0-9]|2[0-2]";

  private final CommandSpec syntax;
  private final List<String> options = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private boolean valueFollows;
  private boolean optionsEnded;

  /** The last level given, if it is one of zstd's 10 to 22 and was lowered to 9. */
  private @Nullable String lowered;

  ArgumentSorter(CommandSpec syntax, String... arguments) throws UsageException {
    this.syntax = syntax;
    for (String argument : arguments) {
      take(argument);
    }
  }

  /** Returns the options, with their values. */
  String[] options() {
    return options.toArray(String[]::new);
  }

  List<String> files() {
    return files;
  }

  @Nullable String warning() {
    return lowered == null ? null : "-" + lowered + " is taken as -9, the highest effort";
  }

  private void take(String argument) throws UsageException {
    if (valueFollows) {
      valueFollows = false;
      options.add(argument);
    } else if (optionsEnded || !argument.startsWith("-") || argument.equals(Options.STANDARD)) {
      files.add(argument);
    } else if (argument.equals("--")) {
      optionsEnded = true;
    } else if (argument.equals("--long")) {
      // Left bare, it would take the next argument for its value.
      options.add("--long=" + CodingOptions.LONG_BITS);
    } else if (argument.startsWith("--")) {
      notice(argument);
      options.add(argument);
    } else {
      takeCluster(argument);
    }
  }

  /** Takes short options such as -19c. A run of digits is one level, which becomes an effort. */
  private void takeCluster(String cluster) throws UsageException {
    StringBuilder result = new StringBuilder("-");
    int next = 1;
    while (next < cluster.length() && !valueFollows) {
      int end = next + 1;
      while (end < cluster.length() && isDigit(cluster, next) && isDigit(cluster, end)) {
        end++;
      }
      String name = cluster.substring(next, end);
      if (name.length() == 1 && !syntax.optionsMap().containsKey("-" + name)) {
        throw new UsageException("Unknown option: '-" + name + "'");
      }
      notice("-" + name);
      result.append(name.length() == 1 ? name : lower(name));
      next = end;
    }
    options.add(result.toString());
    if (next < cluster.length()) {
      // The rest is an option's value, as in -T12 or -T=12.
      take(cluster.substring(cluster.charAt(next) == '=' ? next + 1 : next));
    }
  }

  private void notice(String name) {
    OptionSpec option = syntax.optionsMap().get(name);
    if (option != null) {
      valueFollows = option.arity().max() > 0;
      lowered = isDigit(option.shortestName(), 1) ? null : lowered;
    }
  }

  private String lower(String level) throws UsageException {
    if (!level.matches(HIGHER_IN_ZSTD)) {
      throw new UsageException("-" + level + " is not an effort from -1 to -9");
    }
    lowered = level;
    return BEST;
  }

  private static boolean isDigit(String text, int index) {
    return text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
