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
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IOFunction;

/** Sets the library up as the options say. A run needs one of the two, so a table is read once. */
final class Library {
  private Library() {}

  static HuffParameters parameters(Options options) throws FileException, UsageException {
    String table = options.coding.tableName();
    return options.coding.parameters(
        options.mode == Mode.COMPRESS, table == null ? null : read(table, HuffTable::read));
  }

  static Examiner examiner(CodingOptions options) throws FileException {
    String table = options.tableName();
    return table == null ? options.examiner() : read(table, options.examiner()::withTable);
  }

  private static <T> T read(String name, IOFunction<InputStream, T> parser) throws FileException {
    Path file = FileNames.toPath(name);
    try (InputStream in = Files.newInputStream(file)) {
      return parser.apply(in);
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }
}
