package io.huffcodec.cli;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffTable;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.Access;
import io.huffcodec.cli.files.FileException;
import io.huffcodec.cli.files.Input;
import io.huffcodec.cli.files.Outputs;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Trains one table or dictionary on all the inputs. A sample that cannot be read stops it. */
final class Training {
  private static final int MAX_SAMPLES_BYTES = 1 << 30;

  private final List<String> names = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();
  private final StandardStreams streams;

  private Training(StandardStreams streams) {
    this.streams = streams;
  }

  static void run(
      List<Input> inputs,
      Options options,
      StandardStreams streams,
      Outputs outputs,
      Messages messages)
      throws IOException {
    Training training = new Training(streams);
    for (Input input : inputs) {
      training.add(input);
    }
    String output = Objects.requireNonNull(options.output);
    try (Sink sink = outputs.open(output, training.paths, Access.ofAll(training.paths))) {
      String made =
          options.maxDictionary > 0
              ? training.writeDictionary(options, sink)
              : training.writeTable(sink);
      sink.commit(true);
      if (options.verbose) {
        messages.print(sink.name + ": " + made);
      }
      if (options.maxDictionary == 0) {
        // The same arguments make a dictionary in zstd.
        messages.warn(sink.name + ": made a table; add --maxdict=SIZE to make a dictionary");
      }
    } catch (IllegalArgumentException badSamples) {
      throw new IOException(badSamples.getMessage(), badSamples);
    }
  }

  private void add(Input input) throws IOException {
    if (input.failure() != null) {
      fail(input.name(), input.failure());
    }
    names.add(input.name());
    paths.add(Source.pathOf(input.name(), streams));
  }

  private static void fail(String name, IOException failure) throws IOException {
    throw failure instanceof FileException ? failure : new FileException(name, failure);
  }

  private String writeTable(Sink sink) throws IOException {
    try (InputStream samples = new Samples()) {
      HuffTable table = HuffTable.train(samples);
      table.write(sink);
      return "table " + table.id();
    }
  }

  private String writeDictionary(Options options, Sink sink) throws IOException {
    List<byte[]> samples = new ArrayList<>();
    int room = MAX_SAMPLES_BYTES;
    for (String name : names) {
      try (Source source = Source.open(name, streams)) {
        byte[] file = source.readNBytes(room + 1);
        room -= file.length;
        if (room < 0) {
          throw new IOException("the samples hold more than 1 GiB; give a part of them");
        }
        samples.addAll(options.samplesAreLines ? lines(file) : List.of(file));
      } catch (IOException e) {
        fail(Source.displayName(name), e);
      }
    }
    try {
      HuffDictionary dictionary = HuffDictionary.train(samples, options.maxDictionary);
      dictionary.write(sink);
      return "dictionary " + dictionary.id();
    } catch (IllegalArgumentException bad) {
      String hint =
          options.samplesAreLines ? "" : "; each file is one sample, unless --lines is given";
      throw new IOException(bad.getMessage() + hint, bad);
    }
  }

  /** Splits {@code file} into lines, each with its newline. */
  private static List<byte[]> lines(byte[] file) {
    List<byte[]> lines = new ArrayList<>();
    for (int start = 0, end = 1; end <= file.length; end++) {
      if (file[end - 1] == '\n' || end == file.length) {
        lines.add(Arrays.copyOfRange(file, start, end));
        start = end;
      }
    }
    return lines;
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
