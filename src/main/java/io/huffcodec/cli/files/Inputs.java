package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns the names that were given into the files to work on. */
public final class Inputs {
  private static final List<String> COMPRESSED =
      List.of(
          ".zst", ".tzst", ".gz", ".tgz", ".xz", ".txz", ".lzma", ".lz4", ".tlz4", ".bz2", ".zip",
          ".7z");

  private final Options options;
  private final FileSystem fileSystem;
  private final List<Input> found = new ArrayList<>();

  private Inputs(Options options, FileSystem fileSystem) {
    this.options = options;
    this.fileSystem = fileSystem;
  }

  /** Lists all inputs before any work starts, so that no output of the run is taken for one. */
  public static List<Input> find(Options options, StandardStreams streams) throws IOException {
    Inputs inputs = new Inputs(options, streams.fileSystem());
    List<String> names = new ArrayList<>(options.files);
    for (String list : options.fileLists) {
      names.addAll(FileList.read(list, streams));
    }
    for (String name : names) {
      inputs.take(name);
    }
    return inputs.found;
  }

  private void take(String name) throws IOException {
    if (name.equals(Options.STANDARD)) {
      found.add(new Input(name, null));
      return;
    }
    Path path;
    try {
      path = FileNames.toPath(name, fileSystem);
    } catch (FileException e) {
      found.add(new Input(name, e));
      return;
    }
    if (options.recursive && Files.isDirectory(path)) {
      // It follows no link, so it cannot leave the folder.
      new FolderWalk(folder -> true, this::isWanted, false).addFiles(path, found);
    } else if (!isExcluded(path)) {
      found.add(new Input(name, null));
    }
  }

  private boolean isWanted(Path file) {
    if (options.mode.readsHuff()) {
      return options.anyFormat
          ? !LayeredName.of(file, options.suffix).codecs().isEmpty()
          : options.suffix.ends(file);
    }
    return !options.suffix.ends(file) && !isExcluded(file);
  }

  /** Applies --exclude-compressed. A missing file is not excluded, so that it is reported. */
  private boolean isExcluded(Path file) {
    return options.excludeCompressed
        && options.mode == Mode.COMPRESS
        && (options.suffix.ends(file) || COMPRESSED.stream().anyMatch(file.toString()::endsWith))
        && Files.isRegularFile(file);
  }
}
