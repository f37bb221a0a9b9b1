package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Turns the names that were given into the files to work on. */
public final class Inputs {
  /** Receives each file in turn, and each folder that cannot be listed. */
  public interface Visitor {
    void visit(String name) throws IOException;

    void fail(String name, IOException failure) throws IOException;
  }

  private static final List<String> COMPRESSED =
      List.of(
          ".zst", ".tzst", ".gz", ".tgz", ".xz", ".txz", ".lzma", ".lz4", ".tlz4", ".bz2", ".zip",
          ".7z");

  private final Options options;
  private final FileSystem fileSystem;
  private final Visitor visitor;

  private Inputs(Options options, FileSystem fileSystem, Visitor visitor) {
    this.options = options;
    this.fileSystem = fileSystem;
    this.visitor = visitor;
  }

  public static void walk(Options options, StandardStreams streams, Visitor visitor)
      throws IOException {
    Inputs inputs = new Inputs(options, streams.fileSystem(), visitor);
    List<String> names = new ArrayList<>(options.files);
    for (String list : options.fileLists) {
      names.addAll(FileList.read(list, streams));
    }
    for (String name : names) {
      inputs.take(name);
    }
  }

  private void take(String name) throws IOException {
    if (name.equals(Options.STANDARD)) {
      visitor.visit(name);
      return;
    }
    Path path;
    try {
      path = FileNames.toPath(name, fileSystem);
    } catch (FileException e) {
      visitor.fail(name, e);
      return;
    }
    if (options.recursive && Files.isDirectory(path)) {
      walkFolder(path);
    } else if (!isExcluded(path)) {
      visitor.visit(name);
    }
  }

  /** Follows no link, so it can neither loop nor leave the folder. */
  private void walkFolder(Path folder) throws IOException {
    // Listed in full first, since the work adds files to the folder.
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      visitor.fail(folder.toString(), Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      visitor.fail(folder.toString(), e);
    }
    Collections.sort(entries);
    for (Path entry : entries) {
      BasicFileAttributes kind;
      try {
        kind = Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
      } catch (IOException e) {
        visitor.fail(entry.toString(), e);
        continue;
      }
      if (kind.isDirectory()) {
        walkFolder(entry);
      } else if (kind.isRegularFile() && isWanted(entry)) {
        visitor.visit(entry.toString());
      }
    }
  }

  private boolean isWanted(Path file) {
    return options.suffix.ends(file) == options.mode.readsHuff() && !isExcluded(file);
  }

  /** A name that leads to no file is not excluded, so that it draws its error. */
  private boolean isExcluded(Path file) {
    return options.excludeCompressed
        && options.mode == Mode.COMPRESS
        && (options.suffix.ends(file) || COMPRESSED.stream().anyMatch(file.toString()::endsWith))
        && Files.isRegularFile(file);
  }
}
