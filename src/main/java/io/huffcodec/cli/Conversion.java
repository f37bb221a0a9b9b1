package io.huffcodec.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffUtils;
import io.huffcodec.frame.Marker;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;

/** Compresses, decompresses or salvages each input to an output of its own. */
final class Conversion implements Task {
  private final Options options;
  private final Coder coder;
  private final Outputs outputs;
  private final Messages messages;

  Conversion(Options options, Coder coder, Outputs outputs, Messages messages) {
    this.options = options;
    this.coder = coder;
    this.outputs = outputs;
    this.messages = messages;
  }

  /** Comes first because opening a FIFO waits for a writer. */
  void checkBeforeOpening(Path input) throws IOException {
    if (options.output == null && FileMetadata.read(input).isOther()) {
      throw new IOException("is not a regular file; use -c or -o to read it");
    }
  }

  @Override
  public void run(Source source) throws IOException {
    List<Path> inputs = options.coding.withTableFile(source.path);
    boolean remove;
    int losses = 0;
    try (Sink sink = outputs.open(outputName(source), inputs, source.attributes)) {
      switch (options.mode) {
        case COMPRESS -> coder.compress(source, sink);
        case SALVAGE ->
            losses = Salvage.run(source, sink, options.coding.decoderSettings(), messages);
        default -> coder.decompress(source, sink);
      }
      remove = options.removeSource && !source.isStandardInput() && mayRemove(source, sink);
      sink.commit(remove);
      if (losses > 0) {
        String places = losses == 1 ? "1 place" : losses + " places";
        throw new IOException(
            "damaged in " + places + "; salvaged " + sink.count() + " bytes to " + sink.name);
      }
      if (options.verbose) {
        report(source, sink);
      }
    }
    if (remove) {
      remove(source);
    }
  }

  private String outputName(Source source) throws IOException {
    if (options.output != null) {
      return options.output;
    }
    if (source.isStandardInput()) {
      return Options.STANDARD;
    }
    boolean suffixed = HuffUtils.isCompressedFileName(String.valueOf(source.path.getFileName()));
    if (options.mode == Mode.COMPRESS) {
      if (suffixed && !options.force) {
        throw new IOException("already ends in .huff; use -f to compress it again");
      }
      return HuffUtils.getCompressedFileName(source.path.toString());
    }
    if (!suffixed) {
      throw explainSuffix(source);
    }
    String name = HuffUtils.getUncompressedFileName(source.path.toString());
    return name.equals(Options.STANDARD) ? "./" + name : name;
  }

  /** That a file is gzip data says more than that its name is wrong. */
  private IOException explainSuffix(Source source) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    byte[] start = in.readNBytes(Marker.LENGTH);
    return options.mode == Mode.SALVAGE || HuffCompressorInputStream.matches(start, start.length)
        ? new IOException("does not end in .huff; use -c or -o to name the output")
        : ForeignFormats.explain(in);
  }

  private boolean mayRemove(Source source, Sink sink) {
    String obstacle;
    if (options.mode == Mode.SALVAGE) {
      obstacle = "--salvage never removes its input";
    } else if (!(sink instanceof FileSink)) {
      obstacle = "the output is not a file that can be made safe on disk";
    } else if (!Files.isRegularFile(source.path, NOFOLLOW_LINKS)) {
      obstacle = "it is not a regular file";
    } else {
      return true;
    }
    if (!options.quiet) {
      messages.print(source.name + ": kept, since " + obstacle);
    }
    return false;
  }

  private static void remove(Source source) throws IOException {
    BasicFileAttributes before = Objects.requireNonNull(source.attributes);
    BasicFileAttributes now = FileMetadata.read(source.path);
    if (now.size() != source.count()
        || !now.lastModifiedTime().equals(before.lastModifiedTime())
        || !Objects.equals(now.fileKey(), before.fileKey())) {
      throw new IOException("kept, since it changed while it was being read");
    }
    try {
      Files.delete(source.path);
    } catch (IOException e) {
      throw new IOException("cannot be removed: " + Failures.describe(e), e);
    }
  }

  private void report(Source source, Sink sink) {
    long read = Math.max(source.count(), options.mode == Mode.SALVAGE ? source.size() : 0);
    String sizes = read + " -> " + sink.count() + " bytes";
    String ratio = Sizes.percent(sink.count(), read);
    messages.print(source.name + ": " + sizes + " (" + ratio + "), " + sink.name);
  }
}
