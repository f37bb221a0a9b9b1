package io.huffcodec.cli;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.Threading;
import io.huffcodec.segment.MemoryBudget;
import io.huffcodec.trained.TrainedCode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that are passed on to the library. */
final class CodingOptions {
  /** The library takes no more. */
  private static final int MAX_THREADS = 1024;

  private final HuffParameters.Builder builder = HuffParameters.builder().threads(cores());
  private int memoryLimitKib = MemoryBudget.NO_LIMIT;
  private long outputLimit = Long.MAX_VALUE;
  private @Nullable String tableName;
  private @Nullable Path tableFile;
  private @Nullable TrainedCode trained;

  /** Takes an option by its shortest name, and passes over those that are not about coding. */
  void set(String option, String value) {
    switch (option) {
      case "-1", "-2", "-3", "-4", "-5", "-6", "-7", "-8", "-9" ->
          builder.effort(option.charAt(1) - '0');
      case "--alphabet" -> builder.alphabet(Alphabet.parse(value));
      case "--header" -> builder.headerFormat(HeaderFormat.parse(value));
      case "--table" -> tableName = value;
      case "--block-size" -> builder.blockSize(blockSize(value));
      case "-T" -> builder.threads(threads(value));
      case "--memory-limit" ->
          memoryLimitKib = (int) Math.min(Sizes.parse(value) / 1024, Integer.MAX_VALUE);
      case "--output-limit" -> outputLimit = Sizes.parse(value);
      default -> {}
    }
  }

  /** Reads the table, if one was named, and checks the options against each other. */
  HuffParameters load() throws IOException, UsageException {
    if (tableName != null) {
      loadTable(tableName);
    }
    try {
      return builder.memoryLimitKiB(memoryLimitKib).outputLimit(outputLimit).build();
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  /** The same for the readers below the public streams; valid after {@link #load}. */
  DecoderSettings decoderSettings() {
    return new DecoderSettings(trained, memoryLimitKib, outputLimit, Threading.NONE);
  }

  /** Returns the files that the output depends on: these and the table. */
  List<Path> withTableFile(Path input) {
    return tableFile == null ? List.of(input) : List.of(input, tableFile);
  }

  private void loadTable(String name) throws FileException {
    tableFile = FileNames.toPath(name);
    try (InputStream in = Files.newInputStream(tableFile)) {
      byte[] file = in.readNBytes(TrainedCode.MAX_FILE_BYTES + 1);
      trained = TrainedCode.parse(file);
      builder.table(HuffTable.read(new ByteArrayInputStream(file)));
    } catch (IOException e) {
      throw new FileException(name, e);
    }
  }

  private static int blockSize(String value) {
    long bytes = Sizes.parse(value);
    if (bytes < 1 || bytes > BlockHead.MAX_SIZE) {
      throw new IllegalArgumentException("'" + value + "' is not from 1 to 4M");
    }
    return (int) bytes;
  }

  private static int threads(String value) {
    if (!value.matches("[0-9]{1,4}") || Integer.parseInt(value) > MAX_THREADS) {
      throw new IllegalArgumentException("'" + value + "' is not from 0 to " + MAX_THREADS);
    }
    int threads = Integer.parseInt(value);
    return threads == 0 ? cores() : threads;
  }

  private static int cores() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
  }
}
