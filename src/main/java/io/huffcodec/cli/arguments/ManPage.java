package io.huffcodec.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;

/** The help as a man page, in roff. */
final class ManPage {
  private static final String TEMPLATE =
      """
      .TH HUFF 1 "" "huff %s" "User Commands"
      .nh
      .ad l
      .SH NAME
      %s \\- compress and restore files
      .SH SYNOPSIS
      .B huff
      [\\fIOPTION\\fR]... [\\fIFILE\\fR]...
      .SH DESCRIPTION
      %s
      With no FILE, or with \\-, huff reads standard input and writes standard output.
      .SH OPTIONS
      %s.SH NOTES
      %s.SH EXAMPLES
      .nf
      %s.fi
      .SH EXIT STATUS
      %s.SH SEE ALSO
      .BR gzip (1),
      .BR zstd (1)
      """;

  private ManPage() {}

  /** Prints the page, for the build. Takes the version. */
  public static void main(String[] arguments) {
    StringBuilder options = new StringBuilder();
    Syntax.listedOptions().forEach(option -> options.append(entry(option)));
    System.out.print(
        TEMPLATE.formatted(
            arguments[0],
            String.join(", ", Syntax.NAMES),
            escape(Syntax.SUMMARY),
            options,
            escape(Syntax.NOTES),
            escape(Syntax.EXAMPLES),
            escape(Syntax.EXIT_CODES)));
  }

  private static String entry(OptionSpec option) {
    List<String> names = new ArrayList<>();
    for (String name : option.names()) {
      names.add("\\fB" + escape(name) + "\\fR");
    }
    String value = option.arity().max() > 0 ? "=\\fI" + option.paramLabel() + "\\fR" : "";
    String help = escape(String.join(" ", option.description()));
    return ".TP\n" + String.join(", ", names) + value + "\n" + help + "\n";
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replaceAll("(?m)^[.']", "\\\\&$0");
  }
}
