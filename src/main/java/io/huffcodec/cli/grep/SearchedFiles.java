package io.huffcodec.cli.grep;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.FileException;
import io.huffcodec.cli.files.FileNames;
import io.huffcodec.cli.files.FolderWalk;
import io.huffcodec.cli.files.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that grep would search, given the same arguments. */
final class SearchedFiles {
  final List<Input> inputs = new ArrayList<>();

  /** Whether grep would print file names unasked. */
  boolean needNames;

  private final GrepArguments arguments;
  private final NameFilter filter;

  SearchedFiles(GrepArguments arguments, StandardStreams streams)
      throws IOException, UsageException {
    this.arguments = arguments;
    this.filter = new NameFilter(arguments.nameOptions, streams);
    needNames = arguments.files.size() > 1;
    if (arguments.files.isEmpty() && arguments.directories.equals("recurse")) {
      addFolder(streams.fileSystem().getPath(""));
      return;
    }
    for (String name : arguments.files.isEmpty() ? List.of(Options.STANDARD) : arguments.files) {
      try {
        if (name.equals(Options.STANDARD)) {
          inputs.add(new Input(name, null));
        } else {
          add(name, FileNames.toPath(name, streams.fileSystem()));
        }
      } catch (FileException e) {
        inputs.add(new Input(name, e));
      }
    }
  }

  /** A missing file, or a folder that is to be read, is listed so that it is reported in order. */
  private void add(String name, Path path) throws IOException {
    boolean isWanted;
    if (Files.isDirectory(path)) {
      isWanted = filter.takesFolder(path) && !arguments.directories.equals("skip");
      if (isWanted && arguments.directories.equals("recurse")) {
        addFolder(path);
        return;
      }
    } else {
      boolean isSkippedDevice = arguments.skipsDevices && !Files.isRegularFile(path);
      isWanted = !Files.exists(path) || (filter.takesFile(path) && !isSkippedDevice);
    }
    if (isWanted) {
      inputs.add(new Input(name, null));
    }
  }

  /** Inside a folder, grep matches only the last part of each name. */
  private void addFolder(Path folder) throws IOException {
    needNames = true;
    new FolderWalk(
            inner -> filter.takesFolder(inner.getFileName()),
            file -> filter.takesFile(file.getFileName()),
            arguments.followsLinks)
        .addFiles(folder, inputs);
  }
}
