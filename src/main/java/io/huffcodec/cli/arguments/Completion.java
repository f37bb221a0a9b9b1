package io.huffcodec.cli.arguments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.OptionSpec;

/** Writes one completion script for bash and zsh. picocli's own would run file names as code. */
public final class Completion {
  private Completion() {}

  public static String script() throws IOException {
    List<String> names = new ArrayList<>();
    List<String> bashCases = new ArrayList<>();
    List<String> zshSpecs = new ArrayList<>();
    for (OptionSpec option : Syntax.listedOptions()) {
      for (String name : option.names()) {
        names.add(name);
        zshSpecs.add(zshSpec(name, option));
      }
      if (takesValue(option)) {
        String action = takesFile(option) ? "return" : "words='" + values(option) + "'";
        bashCases.add(String.join(" | ", option.names()) + ") " + action + " ;;");
      }
    }
    try (InputStream template = Completion.class.getResourceAsStream("completion.sh")) {
      return new String(Objects.requireNonNull(template).readAllBytes(), UTF_8)
          .replace("@COMMANDS@", String.join(" ", Syntax.NAMES))
          .replace("@OPTIONS@", String.join(" ", names))
          .replace("@BASH_CASES@", String.join("\n      ", bashCases))
          .replace("@ZSH_SPECS@", String.join(" \\\n      ", zshSpecs));
    }
  }

  private static String zshSpec(String name, OptionSpec option) {
    String help =
        "[" + String.join(" ", option.description()).replaceAll("[]:\\[]", "\\\\$0") + "]";
    String spec = name + help;
    if (takesValue(option)) {
      String choices =
          values(option).isEmpty() ? " " : "(" + values(option).replace(":", "\\:") + ")";
      String joint = name.startsWith("--") ? "=" : "+";
      spec = name + joint + help + ":value:" + (takesFile(option) ? "_files" : choices);
    }
    return "'" + spec.replace("'", "'\\''") + "'";
  }

  private static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }

  private static boolean takesFile(OptionSpec option) {
    return option.type() == File.class;
  }

  private static String values(OptionSpec option) {
    Iterable<String> values = option.completionCandidates();
    return values == null ? "" : String.join(" ", values);
  }
}
