package io.huffcodec.cli.grep;

import static java.util.regex.Matcher.quoteReplacement;

import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.FileList;
import io.huffcodec.cli.grep.GrepArguments.NameOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Applies --include, --exclude, --exclude-from and --exclude-dir by the rules of GNU grep. */
final class NameFilter {
  private record Rule(Pattern glob, boolean includes) {}

  /** Stars; a set, with its negation and its members; or one character, which may be escaped. */
  private static final Pattern GLOB_PART =
      Pattern.compile("\\*+|\\[([!^]?+)(]?+(?:\\\\.|[^]])*)]|\\\\?(.)", Pattern.DOTALL);

  private final List<Rule> fileRules = new ArrayList<>();
  private final List<Rule> folderRules = new ArrayList<>();

  NameFilter(List<NameOption> options, StandardStreams streams) throws IOException, UsageException {
    for (NameOption each : options) {
      switch (each.option()) {
        case "--include" -> fileRules.add(rule(each.value(), true));
        case "--exclude" -> fileRules.add(rule(each.value(), false));
        case "--exclude-dir" -> folderRules.add(rule(each.value().replaceFirst("/+$", ""), false));
        default -> {
          for (String glob : FileList.read(each.value(), streams)) {
            fileRules.add(rule(glob, false));
          }
        }
      }
    }
  }

  private static Rule rule(String glob, boolean includes) throws UsageException {
    if (glob.matches(".*\\[:[a-z]+:].*")) {
      throw new UsageException("'" + glob + "': name patterns take ranges like [0-9], not classes");
    }
    // Java's own globs stop at a slash. grep's do not, and may also start after any slash.
    String regex = GLOB_PART.matcher(glob).replaceAll(part -> quoteReplacement(toRegex(part)));
    try {
      return new Rule(Pattern.compile("(.*/)?" + regex, Pattern.DOTALL), includes);
    } catch (PatternSyntaxException e) {
      throw new UsageException("'" + glob + "' is not a valid pattern for names");
    }
  }

  private static String toRegex(MatchResult part) {
    if (part.group(3) != null) {
      return part.group().equals("?") ? "." : Pattern.quote(part.group(3));
    }
    if (part.group(2) == null) {
      return ".*";
    }
    String members = part.group(2).replaceAll("\\\\(\\w)|\\\\?([\\\\\\[\\]&^])", "\\\\Q$1$2\\\\E");
    return (part.group(1).isEmpty() ? "[" : "[^") + members + "]";
  }

  boolean takesFile(Path name) {
    return takes(fileRules, name);
  }

  boolean takesFolder(Path name) {
    return takes(folderRules, name);
  }

  /**
   * The last rule that matches decides. With none, a first rule that includes excludes the rest.
   */
  private static boolean takes(List<Rule> rules, Path name) {
    boolean isTaken = rules.isEmpty() || !rules.get(0).includes();
    String text = name.toString().replace(name.getFileSystem().getSeparator(), "/");
    for (Rule rule : rules) {
      isTaken = rule.glob().matcher(text).matches() ? rule.includes() : isTaken;
    }
    return isTaken;
  }
}
