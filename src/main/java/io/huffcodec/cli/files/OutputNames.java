package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/** Names each input's output, and gives no name to two inputs. */
public final class OutputNames {
  private final Options options;
  private final Map<Object, Path> inputOfWritten = new HashMap<>();

  public OutputNames(Options options) {
    this.options = options;
  }

  public String choose(Source source) throws IOException {
    if (options.output != null) {
      return options.output;
    }
    if (source.isStandardInput()) {
      return Options.STANDARD;
    }
    Path output = FileNames.toPath(nameBeside(source), source.path.getFileSystem());
    if (options.outputFolder != null) {
      OutputTree tree = new OutputTree(options.outputFolder, options.removeSource);
      output = tree.folderFor(source.path).resolve(output.getFileName());
    }
    Path earlier =
        Files.exists(output, NOFOLLOW_LINKS) ? inputOfWritten.get(identity(output)) : null;
    if (earlier != null && !FileMetadata.isSame(earlier, source.path)) {
      throw new IOException(output + " is already the output of " + earlier);
    }
    String name = output.toString();
    return name.equals(Options.STANDARD) ? "./" + name : name;
  }

  /** Keeps even {@code -f} from replacing an output of this run with another input's. */
  public void markWritten(String output, Source source) throws IOException {
    if (options.output == null && !source.isStandardInput()) {
      try {
        inputOfWritten.put(identity(source.path.getFileSystem().getPath(output)), source.path);
      } catch (NoSuchFileException alreadyTakenAway) {
        // A program that watches the folder has moved it, so there is nothing to replace.
      }
    }
  }

  /** Not the name, since a file system may take two spellings as one. */
  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS).fileKey();
    return key != null ? key : file.toRealPath(NOFOLLOW_LINKS);
  }

  private String nameBeside(Source source) throws IOException {
    boolean suffixed = options.suffix.ends(source.path);
    if (options.mode == Mode.COMPRESS) {
      if (suffixed && !options.force) {
        throw new IOException(
            "already ends in " + options.suffix + "; use -f to compress it again");
      }
      return options.suffix.addTo(source.path);
    }
    if (!suffixed) {
      throw explainSuffix(source);
    }
    return options.suffix.removeFrom(source.path);
  }

  /** That a file is gzip data says more than that its name is wrong. */
  private IOException explainSuffix(Source source) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    return options.mode == Mode.SALVAGE || ForeignFormats.startsWithMagic(in)
        ? new IOException("does not end in " + options.suffix + "; use -c or -o to name the output")
        : ForeignFormats.explain(in);
  }
}
