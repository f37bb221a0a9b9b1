package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a list of names, one a line, such as that of {@code --filelist}. */
public final class FileList {
  private FileList() {}

  public static List<String> read(String list, StandardStreams streams) throws IOException {
    if (!list.equals(Options.STANDARD)
        && Files.isDirectory(FileNames.toPath(list, streams.fileSystem()))) {
      throw new FileException(list, "is a directory, not a list");
    }
    try (Source source = Source.open(list, streams)) {
      String text = new String(source.readAllBytes(), StandardStreams.textCharset());
      if (text.indexOf('\0') >= 0) {
        throw new IOException("holds a zero byte; a list has one name a line");
      }
      // On POSIX a carriage return can be part of a name, so stripping it could name another file.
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
