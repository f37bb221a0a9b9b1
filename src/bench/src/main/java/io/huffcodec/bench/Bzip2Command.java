package io.huffcodec.bench;

import java.io.File;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/**
 * Native bzip2 as streams. Each starts a process, which costs a millisecond or two. The compressed
 * side goes through a temporary file, so that no second thread has to drain a pipe.
 */
final class Bzip2Command {
  private static final String NAME = "bzip2";

  private Bzip2Command() {}

  static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, NAME).canExecute());
  }

  static OutputStream compressor(OutputStream sink) throws IOException {
    Path file = Files.createTempFile(NAME, null);
    Process process = command("-9").redirectOutput(file.toFile()).start();
    return new FilterOutputStream(process.getOutputStream()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        try (sink) {
          super.close();
          awaitSuccess(process);
          Files.copy(file, sink);
        } finally {
          Files.delete(file);
        }
      }
    };
  }

  static InputStream decompressor(InputStream source) throws IOException {
    Path file = Files.createTempFile(NAME, null);
    try (source) {
      Files.copy(source, file, StandardCopyOption.REPLACE_EXISTING);
    }
    Process process = command("-d").redirectInput(file.toFile()).start();
    return new FilterInputStream(process.getInputStream()) {
      @Override
      public void close() throws IOException {
        try {
          super.close();
          awaitSuccess(process);
        } finally {
          Files.delete(file);
        }
      }
    };
  }

  private static ProcessBuilder command(String option) {
    return new ProcessBuilder(NAME, option).redirectError(Redirect.INHERIT);
  }

  private static void awaitSuccess(Process process) throws IOException {
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(NAME + " failed");
    }
  }
}
