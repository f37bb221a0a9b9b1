package io.huffcodec.cli.tar;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.TemporaryFile;
import io.huffcodec.support.report.Loss;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Does {@code --entries} or {@code --entry} for one input. */
public final class TarEntries {
  private final Source source;
  private final Options options;
  private final HuffParameters parameters;
  private final Messages messages;
  private final Selection selection;
  private final boolean lists;
  private final List<Loss> losses = new ArrayList<>();
  private int faults;

  public TarEntries(Source source, Options options, HuffParameters parameters, Messages messages) {
    this.source = source;
    this.options = options;
    this.parameters = parameters;
    this.messages = messages;
    this.selection = new Selection(options.entryPaths);
    this.lists = options.mode == Mode.ENTRIES;
  }

  /** Writes the list or the new tar, and returns the count of damaged places. */
  public int writeTo(OutputStream sink) throws IOException {
    OutputStream out = new BufferedOutputStream(sink, 1 << 16);
    try {
      open(content -> walk(content, out));
    } finally {
      out.flush();
    }
    int places = losses.isEmpty() ? faults : losses.size();
    if (!selection.unmatched().isEmpty()) {
      String missing = "not found in the tar: " + String.join(", ", selection.unmatched());
      if (places == 0) {
        throw new IOException(missing);
      }
      report(missing); // What was salvaged is still kept.
    }
    return places;
  }

  private void walk(Content content, OutputStream out) throws IOException {
    // A list needs the copier only to learn which hard links have lost their targets.
    EntryCopier copier = new EntryCopier(content, out);
    if (!lists || options.salvages) {
      new TarWalk(content, fault -> {}).forEach((entry, isWhole) -> copier.foresee(entry));
    }
    new TarWalk(content, this::report)
        .forEach(
            (entry, isWhole) -> {
              boolean isWanted =
                  entry.fields().isGlobalPaxHeader() ? !lists : selection.takes(entry);
              boolean isKept = copier.accept(entry, isWhole, isWanted && !lists);
              if (isWanted && !isKept) {
                report("lost " + EntryText.escape(entry.name()));
              } else if (isWanted && lists) {
                out.write(EntryText.line(entry, options.verbose));
              }
            });
    if (!lists) {
      out.write(new byte[2 * Entry.BLOCK]);
    }
  }

  private void open(IOConsumer<Content> reader) throws IOException {
    if (options.salvages) {
      // Salvage only goes forward, but an entry must be known to be whole before it is written.
      FileChannel file = source.seekableOrCopy();
      try (TemporaryFile salvaged = TemporaryFile.filledBy(out -> salvage(file, out))) {
        Content content = new Content(new HuffSeekableByteChannel(salvaged.channel()));
        losses.forEach(content::add);
        if (!losses.isEmpty()) {
          report(Failures.describe(losses.get(0).cause()));
        }
        reader.accept(content);
      }
    } else if (lists && source.seekable() == null) {
      new Decoder(options, parameters, messages, Decoder.Purpose.DECODE)
          .read(source, stream -> reader.accept(new Content(stream)));
    } else {
      reader.accept(new Content(new HuffSeekableByteChannel(source.seekableOrCopy(), parameters)));
    }
  }

  private void salvage(FileChannel file, OutputStream out) throws IOException {
    HuffParameters fast = HuffParameters.builder().effort(2).build();
    try (OutputStream huff =
        new HuffCompressorOutputStream(CloseShieldOutputStream.wrap(out), fast)) {
      new Examiner(parameters).salvage(file, huff, losses::add);
    }
  }

  private void report(String fault) throws IOException {
    if (!options.salvages) {
      throw new IOException(fault + "; --salvage gives the whole entries");
    }
    faults++;
    messages.print(source.name + ": " + fault);
  }
}
