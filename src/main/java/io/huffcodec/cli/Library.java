package io.huffcodec.cli;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.arguments.CodingOptions;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.examine.TableFiles;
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
import java.util.function.Consumer;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sets the library up as the options say. A run needs one of the two, so each file is read once.
 */
final class Library {
  private static final int MAX_CONTENT = 1 << 30;

  /** Room for the other fields of a dictionary file. */
  private static final int MAX_FILE = MAX_CONTENT + 8192;

  /** A larger file is mapped, so that the heap need not hold it twice. */
  private static final int MAX_UNMAPPED = 16 << 20;

  /** What is done with each kind of file that an option can name. */
  private record Uses(
      IOConsumer<InputStream> table,
      IOConsumer<InputStream> dictionary,
      Consumer<ByteBuffer> content) {}

  private @Nullable HuffTable table;
  private @Nullable HuffDictionary dictionary;
  private Examiner examiner;

  private Library(CodingOptions options) {
    this.examiner = options.examiner();
  }

  static HuffParameters parameters(Options options, FileSystem fileSystem)
      throws FileException, UsageException {
    Library found = new Library(options.coding);
    load(
        options.coding,
        fileSystem,
        new Uses(
            in -> found.table = HuffTable.read(in),
            in -> found.dictionary = HuffDictionary.read(in),
            content -> found.dictionary = HuffDictionary.of(content)));
    return options.coding.parameters(options.mode == Mode.COMPRESS, found.table, found.dictionary);
  }

  static Examiner examiner(CodingOptions options, FileSystem fileSystem) throws FileException {
    Library found = new Library(options);
    load(
        options,
        fileSystem,
        new Uses(
            in -> found.examiner = found.examiner.withTable(in),
            in -> found.examiner = found.examiner.withDictionary(in),
            content -> found.examiner = found.examiner.withContent(content)));
    return found.examiner;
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

  private static void load(CodingOptions options, FileSystem fileSystem, Uses uses)
      throws FileException {
    if (options.tableName() != null) {
      open(
          options.tableName(),
          fileSystem,
          file -> {
            try (InputStream in = Files.newInputStream(file)) {
              uses.table.accept(in);
            }
          });
    }
    if (options.dictionaryName() != null) {
      open(
          options.dictionaryName(),
          fileSystem,
          file -> use(readWhole(file), options.isPatch(), uses));
    }
  }

  private static void open(String name, FileSystem fileSystem, IOConsumer<Path> reader)
      throws FileException {
    Path file = FileNames.toPath(name, fileSystem);
    try {
      reader.accept(file);
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }

  /**
   * An earlier version is only content, whatever it starts with, and one zero stands in for none.
   */
  private static void use(ByteBuffer file, boolean isPatch, Uses uses) throws IOException {
    byte[] first = new byte[isPatch ? 0 : Math.min(file.remaining(), Long.BYTES)];
    file.get(0, first);
    if (TableFiles.startsTable(first) || TableFiles.startsDictionary(first)) {
      byte[] all = new byte[file.remaining()];
      file.get(all);
      (TableFiles.startsTable(first) ? uses.table : uses.dictionary)
          .accept(new ByteArrayInputStream(all));
    } else if (file.remaining() > MAX_CONTENT) {
      throw tooLarge();
    } else if (file.hasRemaining()) {
      uses.content.accept(file);
    } else if (isPatch) {
      uses.content.accept(ByteBuffer.allocate(1));
    } else {
      throw new IOException("an empty file is no dictionary");
    }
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
