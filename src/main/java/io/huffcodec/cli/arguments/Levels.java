package io.huffcodec.cli.arguments;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads a run of digits among short options as one level. picocli would take -12 for -1 -2. */
final class Levels {
  private static final String BEST = "9";
  private static final String HIGHER_IN_ZSTD = "1[0-9]|2[0-2]";

  private final CommandSpec syntax;
  private boolean valueFollows;

  /** The level that counts, if it is one that only zstd has. */
  private @Nullable String lowered;

  Levels(CommandSpec syntax) {
    this.syntax = syntax;
  }

  /** Returns the arguments with an effort in place of each level. */
  String[] toEfforts(String[] arguments) throws UsageException {
    String[] result = arguments.clone();
    for (int i = 0; i < result.length && !result[i].equals("--"); i++) {
      if (valueFollows) {
        valueFollows = false;
      } else if (result[i].equals("--long")) {
        // Left bare, it would take the next argument for its value.
        result[i] = "--long=" + CodingOptions.LONG_BITS;
      } else if (result[i].startsWith("--")) {
        notice(result[i]);
      } else if (result[i].startsWith("-")) {
        result[i] = rewriteCluster(result[i]);
      }
    }
    return result;
  }

  @Nullable String warning() {
    return lowered == null ? null : "-" + lowered + " is taken as -9, the highest effort";
  }

  private String rewriteCluster(String cluster) throws UsageException {
    StringBuilder result = new StringBuilder("-");
    int next = 1;
    while (next < cluster.length() && !valueFollows) {
      int end = next + 1;
      while (end < cluster.length() && isDigit(cluster, next) && isDigit(cluster, end)) {
        end++;
      }
      String name = cluster.substring(next, end);
      notice("-" + name);
      result.append(name.length() == 1 ? name : lower(name));
      next = end;
    }
    // The rest is an option's value, as in -T12.
    valueFollows &= next == cluster.length();
    return result + cluster.substring(next);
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
