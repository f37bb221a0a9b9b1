package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Opens outputs, and refuses those that would destroy something. */
public final class Outputs {
  private final Options options;
  private final StandardStreams streams;
  private final ProtectedFiles protectedFiles = new ProtectedFiles();
  private Sink standard;

  public Outputs(Options options, StandardStreams streams) {
    this.options = options;
    this.streams = streams;
    this.standard = newStandard(streams);
  }

  /** Each input gets a new sink, to count its bytes. Closing one leaves standard output open. */
  private static Sink newStandard(StandardStreams streams) {
    return new Sink(StandardStreams.OUT_NAME, streams.out()) {
      @Override
      public void close() {}
    };
  }

  public Sink standard() {
    return standard;
  }

  /**
   * Keeps outputs from replacing any of {@code files}, until {@link #release} is called for it.
   *
   * @throws FileException if the run would write to one through standard output
   */
  public void protect(List<Path> files) throws IOException {
    // In "huff -c * > all", the shell has already emptied "all", so writing it loses nothing.
    Path redirected = streams.outFile();
    boolean emptied = Files.isRegularFile(redirected) && Files.size(redirected) == 0;
    if (options.usesStandardOutput() && !emptied) {
      refuseInputs(standard.name, redirected, files);
    }
    files.forEach(protectedFiles::add);
  }

  /** Lets a later output replace an input whose own output is whole. */
  public void release(Source done) {
    protectedFiles.release(done.path);
  }

  /**
   * Opens an output for binary data.
   *
   * @param inputs the files that this output is made from
   */
  public Sink open(String name, List<Path> inputs, Access access) throws IOException {
    if (name.equals(Options.STANDARD)) {
      return openStandard(inputs);
    }
    Path target = FileNames.toPath(name, streams.fileSystem());
    if (FileMetadata.isPosix(target) && namesStandardOutput(target)) {
      return openStandard(inputs);
    }
    refuseInputs(name, target, inputs);
    if (protectedFiles.contains(target)) {
      throw isAnInput(name);
    }
    if (name.endsWith("/")
        || name.endsWith(target.getFileSystem().getSeparator())
        || Files.isDirectory(target)) {
      throw new FileException(name, "is a directory");
    }
    try {
      return openFile(target, access);
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }

  /** Opens the output that takes the place of {@code source} once it is whole. */
  public Sink replace(Source source) throws IOException {
    if (!options.force && !options.removeSource) {
      throw new IOException("is its own output; use --rm or -f to replace it");
    }
    return FileSink.create(source.path, Access.of(source), true);
  }

  /**
   * Goes by name first, since bin/huff has moved the output, and /dev/stdout now leads to messages.
   */
  private boolean namesStandardOutput(Path target) throws IOException {
    Path descriptors = target.getFileSystem().getPath("/dev/fd");
    for (Path name = target; Files.exists(name); ) {
      if (name.endsWith("1") && FileMetadata.isSame(name.resolveSibling("."), descriptors)) {
        return true;
      }
      if (!Files.isSymbolicLink(name)) {
        break;
      }
      name = name.resolveSibling(Files.readSymbolicLink(name));
    }
    return target.startsWith("/dev") && FileMetadata.isSame(target, streams.outFile());
  }

  private Sink openStandard(List<Path> inputs) throws IOException {
    if (streams.outIsTerminal() && !options.mode.readsHuff() && !options.force) {
      throw new FileException(
          standard.name, "compressed data is not written to a terminal; use -f to force it");
    }
    refuseInputs(standard.name, streams.outFile(), inputs);
    standard = newStandard(streams);
    return standard;
  }

  private Sink openFile(Path target, Access access) throws IOException {
    // Links and devices are written through only where the user has named them.
    boolean named = options.output != null && Files.exists(target);
    boolean device = named && !Files.isRegularFile(target);
    boolean holdsData = device ? FileMetadata.isDisk(target) : Files.exists(target, NOFOLLOW_LINKS);
    if (holdsData && !options.force) {
      throw new FileAlreadyExistsException(target.toString());
    }
    if (device) {
      return new Sink(target.toString(), Files.newOutputStream(target, StandardOpenOption.WRITE));
    }
    Path file = named && Files.isSymbolicLink(target) ? target.toRealPath() : target;
    return FileSink.create(file, access, options.force);
  }

  private void refuseInputs(String name, Path target, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (SameFile.test(input, target, streams)) {
        throw isAnInput(name);
      }
    }
  }

  private static FileException isAnInput(String name) {
    return new FileException(name, "is also an input, and is not written over");
  }
}
