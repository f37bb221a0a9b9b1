package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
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
        Files.exists(output, NOFOLLOW_LINKS)
            ? inputOfWritten.get(FileMetadata.identity(output, NOFOLLOW_LINKS))
            : null;
    if (earlier != null && !repeats(source, earlier)) {
      throw new IOException(output + " is already the output of " + earlier);
    }
    String name = output.toString();
    return name.equals(Options.STANDARD) ? "./" + name : name;
  }

  /** Keeps even {@code -f} from replacing an output of this run with another input's. */
  public void markWritten(String output, Source source) throws IOException {
    if (options.output == null && !source.isStandardInput()) {
      try {
        Path written = source.path.getFileSystem().getPath(output);
        inputOfWritten.put(FileMetadata.identity(written, NOFOLLOW_LINKS), source.path);
      } catch (NoSuchFileException alreadyTakenAway) {
        // A program that watches the folder has moved it, so there is nothing to replace.
      }
    }
  }

  /**
   * Tells whether {@code source} is the input {@code earlier} again, and not a file that this run
   * has since written under that name.
   */
  private boolean repeats(Source source, Path earlier) throws IOException {
    return FileMetadata.isSame(earlier, source.path)
        && !inputOfWritten.containsKey(FileMetadata.identity(source.path));
  }

  private String nameBeside(Source source) throws IOException {
    LayeredName name = LayeredName.of(source.path, options.suffix);
    if (options.anyFormat && !name.codecs().isEmpty()) {
      return options.mode == Mode.COMPRESS ? name.content() + options.suffix : name.content();
    }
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

  /**
   * Returns the error for a name without the suffix. For other data, it names the format instead.
   */
  private IOException explainSuffix(Source source) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    return options.mode == Mode.SALVAGE
            || ForeignFormats.startsWithMagic(in)
            || (options.anyFormat && Codec.of(ForeignFormats.detect(in)) != null)
        ? new IOException("does not end in " + options.suffix + "; use -c or -o to name the output")
        : ForeignFormats.explain(in);
  }
}
