package io.huffcodec.cli.grep;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.FileMetadata;
import io.huffcodec.cli.files.Input;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches one file on each thread, and prints the results in the order of the files. */
public final class Search {
  /** What grep's exit codes 0, 1 and 2 stand for. */
  public enum Result {
    MATCH,
    NO_MATCH,
    TROUBLE
  }

  /** A file whose results are not yet printed. It has a search, or else a failure to open it. */
  private record Pending(Input input, @Nullable FileSearch search) {}

  private static final byte[] NOTHING = {};

  private final GrepArguments arguments;
  private final Options options;
  private final StandardStreams streams;
  private final Messages messages;
  private final Sink out;
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** What every grep says about the options and patterns, and the user should see only once. */
  private byte[] warnings = NOTHING;

  private boolean hasMatch;
  private boolean hasTrouble;

  public Search(
      GrepArguments arguments, Options options, StandardStreams streams, Messages messages) {
    this.arguments = arguments;
    this.options = options;
    this.streams = streams;
    this.messages = messages;
    this.out = new Sink(StandardStreams.OUT_NAME, streams.out());
  }

  public Result run(HuffParameters parameters) throws IOException, UsageException {
    SearchedFiles files = new SearchedFiles(arguments, streams);
    try (GrepProgram grep = new GrepProgram(arguments, files.needNames, streams.outIsTerminal())) {
      for (String name : arguments.patternFiles) {
        grep.addPatternFile(name, streams);
      }
      if (!acceptsArguments(grep, files.inputs)) {
        return Result.TROUBLE;
      }
      searchAll(files.inputs, grep, parameters);
    } finally {
      for (Pending abandoned : pending) {
        if (abandoned.search() != null) {
          abandoned.search().stop();
        }
      }
    }
    if (hasTrouble && !isAnswered()) {
      return Result.TROUBLE;
    }
    return hasMatch ? Result.MATCH : Result.NO_MATCH;
  }

  /** Runs grep on no input, so that a bad pattern is reported once and not for each file. */
  private boolean acceptsArguments(GrepProgram grep, List<Input> inputs) throws IOException {
    boolean needsLabels = inputs.stream().anyMatch(input -> !input.name().equals(Options.STANDARD));
    FileSearch.Exit exit = tryOnNothing(grep.start(needsLabels ? "file" : Options.STANDARD));
    if (exit.code() > 1 && tryOnNothing(grep.start(Options.STANDARD)).code() <= 1) {
      throw new IOException("the grep on the PATH lacks --label; install GNU grep");
    }
    warnings = exit.errors();
    streams.err().write(warnings);
    return exit.code() <= 1;
  }

  private static FileSearch.Exit tryOnNothing(Process grep) throws IOException {
    grep.getOutputStream().close();
    return FileSearch.finish(grep, NOTHING, OutputStream.nullOutputStream());
  }

  private void searchAll(List<Input> inputs, GrepProgram grep, HuffParameters parameters)
      throws IOException {
    int threads = options.coding.threadsToRead();
    HuffParameters perFile =
        parameters.toBuilder().threads(Math.max(1, threads / Math.max(1, inputs.size()))).build();
    for (Input input : inputs) {
      // Opening or reading a pipe may wait, so it comes only in its turn.
      printUntil(isRegularFile(input) ? threads - 1 : 0);
      if (isAnswered()) {
        return;
      }
      pending.add(start(input, grep, perFile));
    }
    printUntil(0);
  }

  private boolean isRegularFile(Input input) throws IOException {
    return input.failure() == null
        && !input.name().equals(Options.STANDARD)
        && Files.isRegularFile(Source.pathOf(input.name(), streams));
  }

  /** With -q, grep ends at the first match, and exits with 0 even after an error. */
  private boolean isAnswered() {
    return arguments.isQuiet && hasMatch;
  }

  private Pending start(Input input, GrepProgram grep, HuffParameters parameters)
      throws IOException {
    if (input.failure() != null) {
      return new Pending(input, null);
    }
    Source source;
    try {
      source = open(input.name());
    } catch (IOException e) {
      return new Pending(new Input(input.name(), e), null);
    }
    Decoder decoder = new Decoder(options, parameters, messages, Decoder.Purpose.SEARCH);
    return new Pending(input, new FileSearch(source, decoder, grep.start(input.name())));
  }

  private Source open(String name) throws IOException {
    Path file = Source.pathOf(name, streams);
    // The search would find its own output again, until the disk is full.
    if (arguments.printsLines
        && Files.isRegularFile(file)
        && FileMetadata.isSame(file, streams.outFile())) {
      throw new IOException("input file is also the output");
    }
    return Source.open(name, streams);
  }

  /** Prints the results of the oldest files, until at most {@code left} are pending. */
  private void printUntil(int left) throws IOException {
    while (pending.size() > left && !isAnswered()) {
      Pending next = pending.element();
      String name = Source.displayName(next.input().name());
      IOException failure = next.input().failure();
      if (next.search() != null) {
        print(name, next.search());
      } else if (failure != null && !arguments.hidesUnreadableFiles) {
        messages.print(Failures.describe(name, failure));
      }
      hasTrouble |= failure != null;
      pending.remove();
    }
  }

  private void print(String name, FileSearch search) throws IOException {
    FileSearch.Exit exit = search.finish(separator(), out);
    byte[] errors = exit.errors();
    int mismatch = Arrays.mismatch(warnings, errors);
    int repeated = mismatch < 0 || mismatch == warnings.length ? warnings.length : 0;
    streams.err().write(errors, repeated, errors.length - repeated);
    hasMatch |= exit.code() == 0;
    hasTrouble |= exit.code() > 1;
    try {
      search.checkDecoding();
      if (exit.code() > 2) {
        throw new IOException("grep exited with " + exit.code());
      }
    } catch (IOException e) {
      messages.print(Failures.describe(name, e));
      hasTrouble = true;
    }
  }

  /** Returns the line that one grep would print between the contexts of two files, if any. */
  private byte[] separator() {
    boolean isDue = hasMatch && arguments.hasContext && arguments.printsLines;
    return isDue && arguments.groupSeparator != null
        ? (arguments.groupSeparator + "\n").getBytes(StandardStreams.textCharset())
        : NOTHING;
  }
}
