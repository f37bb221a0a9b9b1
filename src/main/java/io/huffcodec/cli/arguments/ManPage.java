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
      %s \\- compress, restore and search files
      .SH SYNOPSIS
      .B huff
      [\\fIOPTION\\fR]... [\\fIFILE\\fR]...
      .br
      .B huffgrep
      [\\fIGREP_OPTION\\fR]... \\fIPATTERNS\\fR [\\fIFILE\\fR]...
      .SH DESCRIPTION
      %s.SH OPTIONS
      %s.SH HUFFGREP
      %s.SH NOTES
      %s.SH EXAMPLES
      .nf
      %s.fi
      .SH EXIT STATUS
      %s.SH ENVIRONMENT
      .TP
      .B HUFF_EFFORT
      The effort, where no option sets it: 1 to 9, archive for \\-a, or archive\\-2 to archive\\-9 for both.
      .TP
      .B JAVA_HOME
      The Java to run, of version 17 or later. Without it, java is found on the PATH.
      A bundle ignores both, and runs its own.
      .TP
      .B JAVA_OPTS
      Options for the JVM, such as \\-Xmx1g, split at spaces. Unknown \\-XX options are ignored.
      .TP
      .BR XDG_CACHE_HOME ", " HOME
      Where the archive of classes is kept; see FILES.
      .TP
      .BR LC_ALL ", " LC_CTYPE ", " LANG
      The encoding of file names. In the C locale, or with none, it is UTF\\-8.
      .TP
      .B COLUMNS
      The width for the progress bar, if the terminal does not tell it.
      .SH FILES
      .TP
      .IR $XDG_CACHE_HOME/huff ", or else " \\(ti/.cache/huff
      An archive of Java classes that shortens the start. It is safe to remove.
      .TP
      .I .huff\\-*.tmp
      An output that is not yet whole, beside its target. One that a crash has left is safe to remove.
      .TP
      .I lib/huff\\-cli.jar
      The program, in the folder that huff is installed in.
      .TP
      .I share/doc/huff
      The full manual, in the same folder.
      .SH SEE ALSO
      .BR grep (1),
      .BR gzip (1),
      .BR zstd (1)
      """;

  private ManPage() {}

  /** Prints the page, for the build. Takes the version. */
  public static void main(String[] arguments) {
    StringBuilder options = new StringBuilder();
    Syntax.groups()
        .forEach(
            (heading, group) -> {
              options.append(".SS " + heading + "\n");
              group.forEach(option -> options.append(entry(option)));
            });
    System.out.print(
        TEMPLATE.formatted(
            arguments[0],
            String.join(", ", Syntax.NAMES),
            escape(HelpText.SUMMARY),
            options,
            escape(HelpText.GREP),
            escape(HelpText.NOTES),
            escape(HelpText.EXAMPLES),
            escape(HelpText.EXIT_CODES)));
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
