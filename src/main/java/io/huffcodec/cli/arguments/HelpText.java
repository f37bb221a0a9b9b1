package io.huffcodec.cli.arguments;

import picocli.CommandLine;
import picocli.CommandLine.Help;

/** What {@code --help} prints. The man page shares its passages. */
public final class HelpText {
  static final String SUMMARY =
      """
      Compresses each FILE to FILE.huff with Huffman codes, and keeps FILE.
      With no FILE, or with -, huff reads standard input and writes standard output.
      """;
  static final String NOTES =
      """
      unhuff is huff -d, and huffcat is huff -dc.
      SIZE is a count of bytes, with K, M, G or T for powers of 1024.
      -l and --format=json are the forms for scripts; the others may change.
      """;
  static final String EXAMPLES =
      """
      huff notes.txt                      make notes.txt.huff
      huff -d notes.txt.huff              restore notes.txt
      huff -a -r --rm logs                shrink each file of a folder, in place
      tar -I 'huff -a' -cf s.tar.huff s   compress an archive
      huff --inspect --format=tree a.huff draw the Huffman trees
      """;
  static final String EXIT_CODES =
      """
      0 success, 1 a file failed, 2 bad usage, 130 or 143 interrupted,
      141 the output pipe was closed.
      """;

  private static final String TEMPLATE =
      """
      Usage: huff [OPTION]... [FILE]...
      %s%s
      %sHUFF_EFFORT, from 1 to 9, sets the effort where no option does.

      Examples:
      %s
      Exit codes: %s\
      """;

  private HelpText() {}

  public static String text() {
    CommandLine syntax = Syntax.commandLine();
    syntax.getCommandSpec().usageMessage().width(80).longOptionsMaxWidth(23).sortOptions(false);
    Help help = new Help(syntax.getCommandSpec(), Help.defaultColorScheme(Help.Ansi.OFF));
    StringBuilder options = new StringBuilder();
    Syntax.groups()
        .forEach(
            (heading, group) ->
                options.append("\n" + heading + ":\n" + help.optionListExcludingGroups(group)));
    return TEMPLATE.formatted(SUMMARY, options, NOTES, EXAMPLES.indent(2), EXIT_CODES);
  }
}
