package io.huffcodec.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Steps in where picocli would read arguments otherwise than gzip and zstd do. */
final class Preprocessor implements IParameterPreprocessor {
  final List<String> files = new ArrayList<>();

  /** Set if the last level was one of zstd's 10 to 22. */
  @Nullable String warning;

  private final String[] arguments;
  private boolean isLowering;

  Preprocessor(String... arguments) {
    this.arguments = arguments;
  }

  @Override
  public boolean preprocess(
      Stack<String> rest, CommandSpec command, ArgSpec matched, Map<String, Object> info) {
    if (!(matched instanceof OptionSpec option)) {
      takeFiles(rest, command);
      return true;
    }
    String name = option.shortestName();
    boolean isAttached = !" ".equals(info.get("separator"));
    if (name.equals("--long") && !isAttached) {
      rest.push(Integer.toString(CodingOptions.LONG_BITS)); // The next argument is not its value.
    } else if (isAttached && (rest.isEmpty() || isWholeArgument(rest))) {
      // picocli has dropped what is attached, and would take the next argument for -o= too.
      throw new ParameterException(command.commandLine(), name + " has a blank value");
    } else if (name.length() == 2 && Character.isDigit(name.charAt(1))) {
      takeLevel(name, isAttached, rest, command);
    }
    return false;
  }

  private boolean isWholeArgument(Stack<String> rest) {
    return rest.peek().equals(arguments[arguments.length - rest.size()]);
  }

  /** Takes a whole run of names, since picocli copies all that is left for each one it takes. */
  private void takeFiles(Stack<String> rest, CommandSpec command) {
    boolean takesAll = rest.peek().equals("--");
    if (takesAll) {
      rest.pop();
    } else if (isOption(rest.peek())) {
      throw new ParameterException(command.commandLine(), "Unknown option: '" + rest.peek() + "'");
    }
    while (!rest.isEmpty() && (takesAll || !isOption(rest.peek()))) {
      files.add(rest.pop());
    }
  }

  private static boolean isOption(String argument) {
    return argument.startsWith("-") && !argument.equals(Options.STANDARD);
  }

  /** A run of digits is one level: -12c goes on as -9c, and not as -2c. */
  private void takeLevel(String name, boolean isAttached, Stack<String> rest, CommandSpec command) {
    String digits = isAttached ? rest.peek().replaceFirst("(?s)[^0-9].*", "") : "";
    warning = isLowering ? warning : null;
    isLowering = !digits.isEmpty();
    if (isLowering) {
      String level = name + digits;
      if (!level.matches("-1[0-9]|-2[0-2]")) {
        throw new ParameterException(
            command.commandLine(), level + " is not an effort from -1 to -9");
      }
      warning = level + " is taken as -9, the highest effort";
      rest.push("9" + rest.pop().substring(digits.length()));
    }
  }
}
