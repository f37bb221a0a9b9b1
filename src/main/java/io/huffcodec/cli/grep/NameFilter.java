package io.huffcodec.cli.grep;

import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.FileList;
import io.huffcodec.cli.grep.GrepArguments.NameOption;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Applies --include, --exclude, --exclude-from and --exclude-dir by the rules of GNU grep. */
final class NameFilter {
  private record Rule(PathMatcher glob, boolean includes) {}

  private final List<Rule> fileRules = new ArrayList<>();
  private final List<Rule> folderRules = new ArrayList<>();
  private final StandardStreams streams;

  NameFilter(List<NameOption> options, StandardStreams streams) throws IOException, UsageException {
    this.streams = streams;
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

  private Rule rule(String glob, boolean includes) throws UsageException {
    if (glob.matches(".*\\[:[a-z]+:].*")) {
      throw new UsageException("'" + glob + "': name patterns take ranges like [0-9], not classes");
    }
    // Unlike grep's globs, Java's give braces a meaning, and negate only with "!".
    String inJava = glob.replaceAll("(?<!\\\\)[{}]", "\\\\$0").replace("[^", "[!");
    try {
      return new Rule(streams.fileSystem().getPathMatcher("glob:" + inJava), includes);
    } catch (PatternSyntaxException e) {
      throw new UsageException("'" + glob + "' is not a valid pattern for names");
    }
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
    for (Rule rule : rules) {
      isTaken = matchesEnd(rule.glob(), name) ? rule.includes() : isTaken;
    }
    return isTaken;
  }

  private static boolean matchesEnd(PathMatcher glob, Path name) {
    for (int first = 0; first < name.getNameCount(); first++) {
      if (glob.matches(name.subpath(first, name.getNameCount()))) {
        return true;
      }
    }
    return glob.matches(name);
  }
}
