package io.huffcodec.cli;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Completion;
import io.huffcodec.cli.arguments.HelpText;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.arguments.ProgressChoice;
import io.huffcodec.cli.arguments.UsageException;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.Printer;
import io.huffcodec.cli.console.Progress;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.console.Terminal;
import io.huffcodec.cli.decoding.Decoder;
import io.huffcodec.cli.decoding.Decoder.Purpose;
import io.huffcodec.cli.decoding.RangeDecoder;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.examine.Platform;
import io.huffcodec.cli.files.Failures;
import io.huffcodec.cli.files.FileMetadata;
import io.huffcodec.cli.files.FileNames;
import io.huffcodec.cli.files.Input;
import io.huffcodec.cli.files.Inputs;
import io.huffcodec.cli.files.Outputs;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.Task;
import io.huffcodec.cli.inspection.InspectionTasks;
import io.huffcodec.cli.tar.TarEntries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.function.IOBiConsumer;

/** Runs the chosen task on every input. One that fails is reported, and the rest are done. */
final class Command {
  private final Options options;
  private final StandardStreams streams;
  private final Messages messages;
  private final Outputs outputs;
  private final Task task;
  private ExitCode exitCode = ExitCode.SUCCESS;

  private Command(
      Options options, StandardStreams streams, Messages messages, Outputs outputs, Task task) {
    this.options = options;
    this.streams = streams;
    this.messages = messages;
    this.outputs = outputs;
    this.task = task;
  }

  static ExitCode run(Options options, StandardStreams streams, Messages messages)
      throws IOException, UsageException {
    Outputs outputs = new Outputs(options, streams);
    Sink out = outputs.standard();
    switch (options.mode) {
      case HELP -> print(out, HelpText.text());
      case VERSION -> print(out, version(options.verbose));
      case COMPLETION -> print(out, Completion.script());
      case TRAIN ->
          Training.run(findInputs(options, streams, outputs), options, streams, outputs, messages);
      default -> {
        Task task = chooseTask(options, streams, outputs, messages);
        Command command = new Command(options, streams, messages, outputs, task);
        for (Input input : findInputs(options, streams, outputs)) {
          if (input.failure() != null) {
            command.fail(input.name(), input.failure());
          } else {
            command.runTask(input.name());
          }
        }
        task.finish();
        return command.exitCode;
      }
    }
    return ExitCode.SUCCESS;
  }

  /**
   * Finds the inputs, and keeps outputs from replacing them, a list, the table or the dictionary.
   */
  private static List<Input> findInputs(Options options, StandardStreams streams, Outputs outputs)
      throws IOException {
    List<Input> inputs = Inputs.find(options, streams);
    List<Path> read =
        new ArrayList<>(ParameterLoader.neededFiles(options.coding, streams.fileSystem()));
    for (String list : options.fileLists) {
      read.add(Source.pathOf(list, streams));
    }
    for (Input input : inputs) {
      if (input.failure() == null) {
        read.add(Source.pathOf(input.name(), streams));
      }
    }
    outputs.protect(read);
    return inputs;
  }

  private static Task chooseTask(
      Options options, StandardStreams streams, Outputs outputs, Messages messages)
      throws IOException, UsageException {
    HuffParameters parameters = ParameterLoader.load(options, streams.fileSystem());
    Conversion.Filter filter =
        (source, sink) -> new TarEntries(source, options, parameters, messages).writeTo(sink);
    if (options.mode.converts() && !options.entryPaths.isEmpty()) {
      return new Conversion(options, filter, outputs, messages);
    }
    switch (options.mode) {
      case ENTRIES -> {
        return source -> {
          if (new TarEntries(source, options, parameters, messages).writeTo(outputs.standard())
              > 0) {
            throw new IOException("damaged; only the whole entries were listed");
          }
        };
      }
      case LIST, INSPECT, EXPLAIN -> {
        return InspectionTasks.task(
            options, new Examiner(parameters), new Printer(outputs.standard()), messages);
      }
      case TEST -> {
        Decoder decoder = new Decoder(options, parameters, messages, Purpose.DECODE);
        return source -> {
          decoder.copy(source, OutputStream.nullOutputStream());
          if (options.verbose) {
            messages.print(source.name + ": OK");
          }
        };
      }
      case SALVAGE -> {
        Examiner examiner = new Examiner(parameters);
        filter = (source, sink) -> Salvage.run(source, sink, examiner, messages);
      }
      case COMPRESS -> filter = new Compression(options, parameters, messages);
      default -> {
        Decoder decoder = new Decoder(options, parameters, messages, Purpose.DECODE);
        IOBiConsumer<Source, OutputStream> copy =
            options.range == null
                ? decoder::copy
                : new RangeDecoder(options.range, options, parameters, decoder)::copy;
        filter =
            (source, sink) -> {
              copy.accept(source, sink);
              return 0;
            };
      }
    }
    return new Conversion(options, filter, outputs, messages);
  }

  private void runTask(String name) throws IOException {
    try (Source source = open(name)) {
      if (showsProgress(source)) {
        source.reportTo(
            new Progress(
                messages, source.name, source.size(), System::nanoTime, Terminal::columns));
      }
      task.run(source);
      outputs.release(source);
    } catch (IOException e) {
      fail(Source.displayName(name), e);
    } catch (OutOfMemoryError e) {
      fail(Source.displayName(name), new IOException(Failures.describe(e), e));
    } finally {
      messages.clearStatus();
    }
  }

  private void fail(String name, IOException failure) throws IOException {
    // Once the output has failed, the remaining inputs cannot be written either.
    if (outputs.standard().hasFailed() || Failures.isClosedPipe(failure)) {
      throw failure;
    }
    messages.print(Failures.describe(name, failure));
    exitCode = ExitCode.FAILURE;
  }

  private Source open(String name) throws IOException {
    if (name.equals(Options.STANDARD)) {
      if (streams.inIsTerminal() && options.mode.readsHuff() && !options.force) {
        throw new IOException("compressed data is not read from a terminal; use -f to force it");
      }
    } else if (task instanceof Conversion conversion) {
      conversion.checkBeforeOpening(FileNames.toPath(name, streams.fileSystem()));
    }
    return Source.open(name, streams);
  }

  /** By default there is no bar if the output, or a pager that reads it, may share the screen. */
  private boolean showsProgress(Source source) {
    if (options.progress != ProgressChoice.AUTO) {
      return options.progress == ProgressChoice.ALWAYS;
    }
    if (!streams.errIsTerminal() || options.quiet) {
      return false;
    }
    boolean writesStandard =
        task instanceof Conversion
            ? options.writesStandard(source.isStandardInput())
            : options.mode != Mode.TEST;
    return !writesStandard || !(streams.outIsTerminal() || FileMetadata.isPipe(streams.outFile()));
  }

  static String version(boolean verbose) {
    String version = Command.class.getPackage().getImplementationVersion();
    String line = "huff " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
    return verbose ? line + "kernels: " + Platform.kernels() + "\n" : line;
  }

  static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardStreams.textCharset()));
  }
}
