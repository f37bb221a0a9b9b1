package io.huffcodec.cli.arguments;

import io.huffcodec.format.HeaderFormat;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares the options. Built by hand, since scanning annotations slows every start. */
public final class Syntax {
  static final List<String> NAMES = List.of("huff", "unhuff", "huffcat", "huffgrep");

  private final CommandSpec spec = CommandSpec.create().name("huff").interpolateVariables(false);

  private final Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
  private final Preprocessor preprocessor;
  private List<OptionSpec> group = new ArrayList<>();

  private Syntax(Preprocessor preprocessor) {
    this.preprocessor = preprocessor;
    // Otherwise picocli loads java.sql and java.time, for converters that are never used.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    addEverydayOptions();
    addFileOptions();
    addTarOptions();
    addLogOptions();
    addCodingOptions();
    addDictionaryOptions();
    addReadingOptions();
    addInspectionOptions();
    addOtherOptions();
  }

  public static CommandLine commandLine() {
    return new CommandLine(new Syntax(new Preprocessor()).spec);
  }

  static CommandLine parser(Preprocessor preprocessor) {
    CommandSpec spec = new Syntax(preprocessor).spec;
    spec.addPositional(
        PositionalParamSpec.builder().index("0..*").preprocessor(preprocessor).build());
    // What follows an option that takes a value is that value, even another option's name or --.
    // The preprocessor finds the real end of the options, and no process can be given a zero byte.
    return new CommandLine(spec)
        .setUnmatchedOptionsArePositionalParams(true)
        .setAllowOptionsAsOptionParameters(true)
        .setEndOfOptionsDelimiter("\0")
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true);
  }

  /** Returns the options that the help lists, under their headings and in its order. */
  static Map<String, List<OptionSpec>> groups() {
    return new Syntax(new Preprocessor()).groups;
  }

  static List<OptionSpec> listedOptions() {
    return groups().values().stream().flatMap(List::stream).toList();
  }

  private void addEverydayOptions() {
    heading("Everyday options");
    flag("Compress (the default).", "-z", "--compress");
    flag("Decompress.", "-d", "--decompress", "--uncompress");
    flag("Decode and check, and write nothing.", "-t", "--test");
    flag("List sizes, without decoding.", "-l", "--list");
    flag("Plain Huffman coding: the fastest, with the largest files.", "-1", "--fast");
    for (int effort = 2; effort < 9; effort++) {
      add(OptionSpec.builder("-" + effort).arity("0").hidden(true));
    }
    flag(
        "The highest effort. -2 and -3 are fast. From -4, the default, huff uses archive mode. zstd's -10 to -22 mean -9.",
        "-9",
        "--best");
    flag("Write to standard output.", "-c", "--stdout", "--to-stdout");
    add(valued("FILE", "Write to this file.", "-o", "--output").type(File.class));
    flag(
        "Overwrite files, and let a terminal carry compressed data. With -dc, pass other data through unchanged.",
        "-f",
        "--force");
    flag("Keep each source (the default).", "-k", "--keep");
    flag("Remove each source once its output is on disk.", "--rm");
  }

  private void addFileOptions() {
    heading("Files and folders");
    flag("Take the files in folders, at any depth.", "-r", "--recursive");
    add(
        valued("LIST", "Also take the files that LIST names, one a line.", "--filelist")
            .type(File.class));
    flag(
        "When compressing, skip files named .huff, .gz, .zst, .xz and the like.",
        "--exclude-compressed");
    add(valued("DIR", "Put every output directly in DIR.", "--output-dir-flat").type(File.class));
    add(
        valued("DIR", "Put each output under DIR, at its input's path.", "--output-dir-mirror")
            .type(File.class));
    add(valued("SUFFIX", "Use this suffix in place of .huff.", "-S", "--suffix"));
    flag("Do nothing: huff never stores a name or a time.", "-n", "--no-name");
  }

  private void addTarOptions() {
    heading("Tars");
    flag("List the names in a tar, and with -v their modes, sizes and times.", "--entries");
    add(
        valued(
            "PATH",
            "With -d, print a tar of only this file or folder. Repeatable; . means all.",
            "--entry"));
  }

  private void addLogOptions() {
    heading("Other formats, parts and pipes");
    flag(
        "Also read gzip, bzip2, xz, zstd, LZ4 and others. When compressing, decode them first, so that a.gz becomes a.huff.",
        "--any-format");
    add(
        valued(
            "START[:LENGTH]",
            "With -d, print only these bytes. Both are SIZEs; a negative START counts from the end.",
            "--range"));
    add(
        valued(
            "SECONDS",
            "When compressing to standard output, hold no input for longer than this.",
            "--flush-after"));
  }

  private void addCodingOptions() {
    heading("Coding");
    flag(
        "Archive mode at any effort: code tables and logs by column, and find repeats far apart.",
        "-a",
        "--archive");
    flag("No archive mode, for small readers and frequent seeks.", "--no-archive");
    add(
        valued("N", "Find repeats up to 2^N bytes back: 12 to 30, or 27 without N.", "--long")
            .arity("0..1"));
    add(
        valued("NAME", "Symbols: auto (the default), bytes, words, bits:K, planes:N.", "--alphabet")
            .completionCandidates(List.of("auto", "bytes", "words", "bits:", "planes:")));
    add(
        valued(
                "TYPE[:N]",
                "The data is numbers in N channels: 8, 16le, 16be, 32le, 32be, 64le or 64be.",
                "--samples")
            .completionCandidates(List.of("8", "16le", "16be", "32le", "32be", "64le", "64be")));
    List<String> headers = new ArrayList<>();
    for (HeaderFormat header : HeaderFormat.values()) {
      headers.add(header.toString());
    }
    choice("NAME", headers, "How to store code tables", "--header");
    choice("NAME", List.of("auto", "lanes"), "How to arrange long payloads", "--layout");
    add(valued("SIZE", "Input bytes in a block, up to 4M.", "--block-size"));
    flag("Store an index, so that seeking and -l need few reads.", "--index");
    flag("Store no index, even in archive mode.", "--no-index");
    flag("End blocks by content, so that rsync sends little after an edit.", "--rsyncable");
    add(
        valued(
            "N",
            "Use N threads; 0, the default, is one per core, as far as the heap allows.",
            "-T",
            "--threads"));
  }

  private void addDictionaryOptions() {
    heading("Short messages and patches");
    add(
        valued("FILE", "Write or read with a dictionary, a trained table or any content.", "-D")
            .type(File.class));
    add(
        valued("OLD", "Write or read a file as a patch to its earlier version.", "--patch-from")
            .type(File.class));
    add(valued("TABLE", "Write or read with a trained table.", "--table").type(File.class));
    flag("Train a table on the FILEs, and save it with -o.", "--train");
    add(valued("SIZE", "With --train, make a dictionary of this size instead.", "--maxdict"));
    flag("With --maxdict, take each line as a sample, and not each file.", "--lines");
  }

  private void addReadingOptions() {
    heading("Damaged or untrusted files");
    flag(
        "With -d, write every intact block of a damaged file. With --entries or --entry, give every whole entry.",
        "--salvage");
    add(valued("SIZE", "Refuse to decode a file that needs more memory.", "--memory-limit"));
    add(valued("SIZE", "Refuse to decode more than this from a file.", "--output-limit"));
  }

  private void addInspectionOptions() {
    heading("Looking at codes");
    flag("Show members, blocks and code tables.", "--inspect");
    flag("Build one optimal code for plain input, and show how.", "--explain");
    choice("FORM", List.of("text", "tree", "dot", "json"), "How to inspect or explain", "--format");
    add(valued("N", "Inspect only block N of a file, counting from 1.", "--block"));
    add(valued("N", "Show N levels of a tree, and fold deeper ones.", "--depth"));
  }

  private void addOtherOptions() {
    heading("Messages and help");
    flag("Report on each file.", "-v", "--verbose");
    flag("Print no warnings and no progress.", "-q", "--quiet");
    flag("Show the progress of long work, even off a terminal.", "--progress");
    flag("Show no progress.", "--no-progress");
    flag("Print a completion script for bash and zsh.", "--completion");
    flag("Print this help.", "-h", "--help");
    flag("Print the version, and with -v the kernels in use.", "-V", "--version");
  }

  /** Starts the group that the next options join. */
  private void heading(String title) {
    group = new ArrayList<>();
    groups.put(title, group);
  }

  private void flag(String help, String... names) {
    add(OptionSpec.builder(names).arity("0").description(help));
  }

  /** Adds an option whose value is one of {@code choices}, of which the first is the default. */
  private void choice(String label, List<String> choices, String help, String name) {
    String others = String.join(", ", choices.subList(1, choices.size()));
    String text = help + ": " + choices.get(0) + " (the default), " + others + ".";
    add(valued(label, text, name).completionCandidates(choices));
  }

  private static OptionSpec.Builder valued(String label, String help, String... names) {
    return OptionSpec.builder(names).type(String.class).paramLabel(label).description(help);
  }

  private void add(OptionSpec.Builder builder) {
    OptionSpec option = builder.preprocessor(preprocessor).build();
    spec.addOption(option);
    if (!option.hidden()) {
      group.add(option);
    }
  }
}
