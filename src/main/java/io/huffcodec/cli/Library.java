package io.huffcodec.cli;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.arguments.CodingOptions;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.files.FileException;
import io.huffcodec.cli.files.FileNames;
import io.huffcodec.examine.Examiner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IOFunction;

/** Sets the library up as the options say. A run needs one of the two, so a table is read once. */
final class Library {
  private Library() {}

  static HuffParameters parameters(Options options, FileSystem fileSystem)
      throws FileException, UsageException {
    String table = options.coding.tableName();
    return options.coding.parameters(
        options.mode == Mode.COMPRESS,
        table == null ? null : read(table, fileSystem, HuffTable::read));
  }

  static Examiner examiner(CodingOptions options, FileSystem fileSystem) throws FileException {
    String table = options.tableName();
    return table == null
        ? options.examiner()
        : read(table, fileSystem, options.examiner()::withTable);
  }

  private static <T> T read(String name, FileSystem fileSystem, IOFunction<InputStream, T> parser)
      throws FileException {
    Path file = FileNames.toPath(name, fileSystem);
    try (InputStream in = Files.newInputStream(file)) {
      return parser.apply(in);
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }
}
