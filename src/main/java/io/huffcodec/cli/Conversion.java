package io.huffcodec.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Sizes;
import io.huffcodec.cli.files.Access;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.FileMetadata;
import io.huffcodec.cli.files.FileSink;
import io.huffcodec.cli.files.OutputNames;
import io.huffcodec.cli.files.Outputs;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.cli.files.Writers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Compresses, decompresses or salvages each input to an output of its own. */
final class Conversion implements Task {
  /** Turns one input into one output. */
  interface Filter {
    /** Returns the count of damaged places that were left out. */
    int run(Source source, Sink sink) throws IOException;
  }

  private final Options options;
  private final Filter filter;
  private final Outputs outputs;
  private final OutputNames names;
  private final Messages messages;
  private final Writers writers = new Writers();

  Conversion(Options options, Filter filter, Outputs outputs, Messages messages) {
    this.options = options;
    this.filter = filter;
    this.outputs = outputs;
    this.names = new OutputNames(options);
    this.messages = messages;
  }

  /**
   * Refuses a FIFO or device with no named output. Opening a FIFO first would wait for a writer.
   */
  void checkBeforeOpening(Path input) throws IOException {
    if (options.output == null && FileMetadata.read(input).isOther()) {
      throw new IOException("is not a regular file; use -c or -o to read it");
    }
  }

  @Override
  public void run(Source source) throws IOException {
    List<Path> needed = ParameterLoader.neededFiles(options.coding, source.path.getFileSystem());
    List<Path> inputs = new ArrayList<>(needed);
    inputs.add(source.path);
    String name = names.choose(source);
    boolean replaces = isOwnOutput(source, name, needed);
    boolean remove;
    try (Sink sink =
        replaces ? outputs.replace(source) : outputs.open(name, inputs, Access.of(source))) {
      boolean isToGo = options.removeSource && !replaces && !source.isStandardInput();
      remove = isToGo && mayRemove(source, sink, needed);
      if (remove || replaces) {
        checkClosed(source); // An output of its first part would only be in a later run's way.
      }
      int losses = filter.run(source, sink);
      if (replaces) {
        checkComplete(source);
      }
      sink.commit(remove || replaces);
      names.markWritten(name, source);
      if (losses > 0) {
        String places = losses == 1 ? "1 place" : losses + " places";
        throw new IOException(
            "damaged in " + places + "; salvaged " + sink.count() + " bytes to " + sink.name);
      }
      if (options.verbose) {
        report(source, sink);
      }
    }
    if (remove) {
      remove(source);
    }
  }

  /** Tells whether --any-format is to write a huff file again under its own name. */
  private boolean isOwnOutput(Source source, String output, List<Path> needed) throws IOException {
    return options.output == null
        && output.equals(source.path.toString())
        && Files.isRegularFile(source.path, NOFOLLOW_LINKS)
        && !isAmong(source.path, needed);
  }

  private boolean mayRemove(Source source, Sink sink, List<Path> needed) throws IOException {
    String obstacle;
    if (options.mode == Mode.SALVAGE) {
      obstacle = "--salvage never removes its input";
    } else if (!(sink instanceof FileSink)) {
      obstacle = "the output is not a file that can be made safe on disk";
    } else if (!Files.isRegularFile(source.path, NOFOLLOW_LINKS)) {
      obstacle = "it is not a regular file";
    } else if (isAmong(source.path, needed)) {
      obstacle = "the output cannot be read without it";
    } else {
      return true;
    }
    messages.warn(source.name + ": kept, since " + obstacle);
    return false;
  }

  private static boolean isAmong(Path file, List<Path> others) throws IOException {
    for (Path other : others) {
      if (FileMetadata.isSame(file, other)) {
        return true;
      }
    }
    return false;
  }

  private void checkClosed(Source source) throws IOException {
    if (writers.haveOpen(source.path)) {
      throw new IOException("kept, since a program has it open for writing");
    }
  }

  /** Throws unless the file holds only what was read, and nobody is about to add to it. */
  private void checkComplete(Source source) throws IOException {
    checkClosed(source);
    BasicFileAttributes before = Objects.requireNonNull(source.attributes);
    BasicFileAttributes now = FileMetadata.read(source.path);
    if (now.size() != source.count()
        || !now.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(now.fileKey(), before.fileKey())) {
      throw new IOException("kept, since it changed while it was being read");
    }
  }

  private void remove(Source source) throws IOException {
    checkComplete(source);
    try {
      Files.delete(source.path);
    } catch (IOException e) {
      throw new IOException("cannot be removed: " + Failures.describe(e), e);
    }
  }

  private void report(Source source, Sink sink) {
    // Seeking goes past the source's count.
    boolean seeks = options.salvages || options.range != null || !options.entryPaths.isEmpty();
    long read = Math.max(source.count(), seeks ? source.size() : 0);
    String sizes = read + " -> " + sink.count() + " bytes";
    String ratio = Sizes.percent(sink.count(), read);
    messages.print(source.name + ": " + sizes + " (" + ratio + "), " + sink.name);
  }
}
