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
      unhuff is huff -d, and huffcat is huff -dc. To search, see huffgrep --help.
      SIZE is a count of bytes, with K, M, G or T for powers of 1024.
      Scripts can rely on the columns of -l, and the JSON of --inspect or --explain.
      """;
  static final String EXAMPLES =
      """
      huff notes.txt                      make notes.txt.huff
      huff -d notes.txt.huff              restore notes.txt
      huff -r --rm tables                 shrink each file of a folder, in place
      huff --any-format --rm *.gz         turn .gz files into .huff
      huff -d --range=-4K app.log.huff    print the last 4 KiB
      app | huff --flush-after=5 >log     write each line within 5 seconds
      huffgrep -r -C2 timeout logs        search logs, compressed or not
      tar -I huff -cf s.tar.huff s        compress an archive
      huff --entries s.tar.huff           list its names
      huff -d --entry=s/a s.tar.huff |    take one file or folder out of it
        tar -x
      huff --inspect --format=tree a.huff draw the Huffman trees
      """;
  static final String EXIT_CODES =
      """
      0 success, 1 a file failed, 2 bad usage, 130 or 143 interrupted,
      141 the output pipe was closed.
      """;

  static final String GREP =
      """
      Searches each FILE with the system's grep, and takes grep's options.
      It decodes huff, gzip, bzip2, xz, zstd, LZ4 and more, up to four layers deep.
      With -r it searches the files in folders, in the order of their names.
      It exits with 0 for a match, 1 for none, and 2 for an error or a damaged file.
      It also takes --memory-limit, --output-limit and --threads, as huff does, and
      --dictionary=FILE for huff's -D. huff --grep, as the first option, is the same.
      """;

  private static final String TEMPLATE =
      """
      Usage: huff [OPTION]... [FILE]...
      %s%s
      %sHUFF_EFFORT (1 to 9, archive or archive-N) applies unless an effort is given.

      Examples:
      %s
      Exit codes: %s\
      """;

  private HelpText() {}

  /** Returns the help of huffgrep. */
  public static String grep() {
    return "Usage: huffgrep [GREP_OPTION]... PATTERNS [FILE]...\n" + GREP;
  }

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
