package io.huffcodec.cli.grep;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.FileException;
import io.huffcodec.cli.files.Source;
import io.huffcodec.cli.files.TemporaryFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;

/** Starts the system's grep on its standard input, with the user's options and without a shell. */
final class GrepProgram implements Closeable {
  private final List<String> command = new ArrayList<>(List.of("grep"));
  private final List<TemporaryFile> patternCopies = new ArrayList<>();

  GrepProgram(GrepArguments arguments, boolean showsNames, boolean outIsTerminal) {
    if (showsNames) {
      command.add("-H"); // First, so that the user's -h overrides it.
    }
    command.addAll(arguments.forGrep);
    // grep writes to a pipe, so it cannot see the terminal for itself.
    if (outIsTerminal) {
      command.add("--line-buffered");
      if (arguments.colorsTerminal
          && !System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
        command.add("--color=always");
      }
    }
  }

  /** Copies the file, since every grep reads it and it may be a pipe, as in {@code -f <(...)}. */
  void addPatternFile(String name, StandardStreams streams) throws IOException {
    try (Source source = Source.open(name, streams)) {
      TemporaryFile copy = TemporaryFile.copyOf(source);
      patternCopies.add(copy);
      command.addAll(List.of("-f", copy.path().toString()));
    } catch (IOException e) {
      throw e instanceof FileException ? e : new FileException(Source.displayName(name), e);
    }
  }

  /** Starts a grep that shows {@code name} as the name of its input. */
  Process start(String name) throws IOException {
    ProcessBuilder grep = new ProcessBuilder(new ArrayList<>(command));
    if (!name.equals(Options.STANDARD)) {
      grep.command().add("--label=" + name);
    }
    // bin/huff has replaced an ASCII locale for Java's sake, which would change what patterns
    // match.
    String callersLocale = System.getProperty("huff.callersLcAll");
    if (callersLocale != null) {
      grep.environment().put("LC_ALL", callersLocale);
    }
    try {
      return grep.start();
    } catch (IOException e) {
      boolean isMissing = String.valueOf(e.getMessage()).matches("(?s).*(error=|error: )2\\b.*");
      throw isMissing ? new IOException("grep is needed, and was not found on the PATH", e) : e;
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(patternCopies.toArray(Closeable[]::new));
  }
}
