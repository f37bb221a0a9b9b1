package io.huffcodec.cli;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.arguments.CodingOptions;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.examine.TrainedFiles;
import io.huffcodec.cli.files.FileException;
import io.huffcodec.cli.files.FileNames;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the table and the dictionary that the options name, and makes the parameters. */
final class ParameterLoader {
  private static final int MAX_CONTENT = 1 << 30;

  /** The largest dictionary file: its content, and 8 KiB for its other fields. */
  private static final int MAX_FILE = MAX_CONTENT + 8192;

  /** A larger file is mapped, so that the heap need not hold it twice. */
  private static final int MAX_UNMAPPED = 16 << 20;

  private ParameterLoader() {}

  static HuffParameters load(Options options, FileSystem fileSystem)
      throws FileException, UsageException {
    CodingOptions coding = options.coding;
    HuffParameters.Builder builder = coding.builder(options.mode);
    open(
        coding.tableName(),
        fileSystem,
        file -> {
          try (InputStream in = Files.newInputStream(file)) {
            coding.useTable(HuffTable.read(in));
          }
        });
    open(coding.dictionaryName(), fileSystem, file -> use(readWhole(file), coding, builder));
    return coding.parameters(options.mode);
  }

  /** Returns the files that the data cannot be read without. */
  static List<Path> neededFiles(CodingOptions options, FileSystem fileSystem) throws FileException {
    List<Path> files = new ArrayList<>();
    for (String name : Arrays.asList(options.tableName(), options.dictionaryName())) {
      if (name != null) {
        files.add(FileNames.toPath(name, fileSystem));
      }
    }
    return files;
  }

  private static void open(@Nullable String name, FileSystem fileSystem, IOConsumer<Path> reader)
      throws FileException {
    if (name == null) {
      return;
    }
    Path file = FileNames.toPath(name, fileSystem);
    try {
      reader.accept(file);
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }

  /**
   * Gives {@code file} to the builder as a table, a dictionary or raw content, by its magic. The
   * base of a patch is always raw content.
   */
  private static void use(ByteBuffer file, CodingOptions coding, HuffParameters.Builder builder)
      throws IOException {
    boolean isPatch = coding.isPatch();
    byte[] first = new byte[isPatch ? 0 : Math.min(file.remaining(), Long.BYTES)];
    file.get(0, first);
    if (TrainedFiles.startsTable(first)) {
      coding.useTable(HuffTable.read(streamOf(file)));
    } else if (TrainedFiles.startsDictionary(first)) {
      builder.dictionary(HuffDictionary.read(streamOf(file)));
    } else if (file.remaining() > MAX_CONTENT) {
      throw tooLarge();
    } else if (!file.hasRemaining() && !isPatch) {
      throw new IOException("an empty file is no dictionary");
    } else {
      // A dictionary cannot be empty, so an empty earlier version counts as one zero byte.
      builder.dictionary(HuffDictionary.of(file.hasRemaining() ? file : ByteBuffer.allocate(1)));
    }
  }

  private static InputStream streamOf(ByteBuffer file) {
    byte[] all = new byte[file.remaining()];
    file.get(all);
    return new ByteArrayInputStream(all);
  }

  private static ByteBuffer readWhole(Path file) throws IOException {
    long size = Files.size(file);
    if (size > MAX_FILE) {
      throw tooLarge();
    }
    if (size > MAX_UNMAPPED && file.getFileSystem().equals(FileSystems.getDefault())) {
      try (FileChannel channel = FileChannel.open(file)) {
        return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
      }
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ByteBuffer.wrap(in.readNBytes(MAX_FILE + 1));
    }
  }

  private static IOException tooLarge() {
    return new IOException("larger than 1 GiB, which is the most that repeats can be found in");
  }
}
