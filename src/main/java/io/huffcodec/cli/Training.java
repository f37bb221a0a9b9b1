package io.huffcodec.cli;

import io.huffcodec.HuffTable;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.FileException;
import io.huffcodec.cli.files.FileNames;
import io.huffcodec.cli.files.Inputs;
import io.huffcodec.cli.files.Outputs;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Trains one table on all the inputs. A sample that cannot be read stops it. */
final class Training implements Inputs.Visitor {
  private final List<String> names = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();
  private final StandardStreams streams;

  private Training(StandardStreams streams) {
    this.streams = streams;
  }

  static void run(Options options, StandardStreams streams, Outputs outputs, Messages messages)
      throws IOException {
    Training training = new Training(streams);
    Inputs.walk(options, streams, training);
    try (Sink sink = outputs.open(Objects.requireNonNull(options.output), training.paths, null)) {
      HuffTable table = training.train();
      table.write(sink);
      sink.commit(true);
      if (options.verbose) {
        messages.print(sink.name + ": table " + table.id());
      }
    }
  }

  @Override
  public void visit(String name) throws IOException {
    names.add(name);
    paths.add(
        name.equals(Options.STANDARD)
            ? streams.inFile()
            : FileNames.toPath(name, streams.fileSystem()));
  }

  @Override
  public void fail(String name, IOException failure) throws IOException {
    throw failure instanceof FileException ? failure : new FileException(name, failure);
  }

  private HuffTable train() throws IOException {
    try (InputStream samples = new Samples()) {
      return HuffTable.train(samples);
    } catch (IllegalArgumentException noBytes) {
      throw new IOException(noBytes.getMessage(), noBytes);
    }
  }

  /** The inputs one after another, with one open at a time. */
  private final class Samples extends InputStream {
    private InputStream current = InputStream.nullInputStream();
    private int opened;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = -1;
      try {
        while ((read = current.read(target, offset, length)) < 0 && opened < names.size()) {
          current.close();
          current = Source.open(names.get(opened++), streams);
        }
      } catch (IOException e) {
        fail(Source.displayName(names.get(opened - 1)), e);
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      current.close();
    }
  }
}
