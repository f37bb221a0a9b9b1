package io.huffcodec.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Path;

/**
 * What the process was started with.
 *
 * @param inFile a path to what is behind {@code in}; it need not exist
 * @param outFile the same for {@code out}
 * @param terminals the digits of the file descriptors that are terminals
 */
public record StandardStreams(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Path inFile,
    Path outFile,
    String terminals) {
  public static final String IN_NAME = "(stdin)";
  public static final String OUT_NAME = "(stdout)";

  /** Avoids {@code System.out}, which hides failed writes. */
  public static StandardStreams ofProcess() {
    // Java 17 cannot ask this of each stream, so bin/huff tells it.
    String terminals = System.getProperty("huff.terminals");
    // It also moves the output to another descriptor, out of reach of the JVM and its agents.
    int out = Integer.getInteger("huff.out", 1);
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(out == 1 ? FileDescriptor.out : descriptor(out)),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, textCharset()),
        Path.of("/dev/stdin"),
        Path.of("/dev/fd/" + out),
        terminals != null ? terminals : hasTerminalConsole() ? "01" : "");
  }

  /** Opening /dev/fd/N anew would fail on a socket, and lose the position in a file. */
  private static FileDescriptor descriptor(int number) {
    try {
      Constructor<FileDescriptor> hidden = FileDescriptor.class.getDeclaredConstructor(int.class);
      hidden.setAccessible(true);
      return hidden.newInstance(number);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the jar's manifest opens java.io", e);
    }
  }

  /** Java knows only whether standard input and output are both terminals. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminalConsole() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      // From Java 22 on there may be a console without a terminal.
      return (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  /** Returns the file system in which file names are resolved. */
  public FileSystem fileSystem() {
    return inFile.getFileSystem();
  }

  public static Charset textCharset() {
    String name = System.getProperty("native.encoding", "UTF-8");
    return Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
  }

  public boolean inIsTerminal() {
    return terminals.contains("0");
  }

  public boolean outIsTerminal() {
    return terminals.contains("1");
  }

  public boolean errIsTerminal() {
    return terminals.contains("2");
  }
}
