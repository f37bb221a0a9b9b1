package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the names in a list that {@code --filelist} gives. */
final class FileList {
  private FileList() {}

  static List<String> read(String list, StandardStreams streams) throws IOException {
    if (!list.equals(Options.STANDARD)
        && Files.isDirectory(FileNames.toPath(list, streams.fileSystem()))) {
      throw new FileException(list, "is a directory, not a list");
    }
    try (Source source = Source.open(list, streams)) {
      String text = new String(source.readAllBytes(), StandardStreams.textCharset());
      if (text.indexOf('\0') >= 0) {
        throw new IOException("holds a zero byte; a list has one name a line");
      }
      // A POSIX name may end in a carriage return, and without it would be another file's.
      return Pattern.compile(FileMetadata.isPosix(source.path) ? "\n" : "\r?\n")
          .splitAsStream(text)
          .filter(name -> !name.isEmpty())
          .map(name -> name.equals(Options.STANDARD) ? "./" + name : name)
          .toList();
    } catch (IOException e) {
      throw e instanceof FileException ? e : new FileException(Source.displayName(list), e);
    }
  }
}
