package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.LongConsumer;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** One open input: a file, a pipe or a device. It counts what is read. */
public final class Source extends InputStream {
  public final String name;
  public final Path path;

  /** The file's attributes when it was opened; null unless it is a regular file. */
  public final @Nullable BasicFileAttributes attributes;

  private final InputStream in;
  private final @Nullable FileChannel file;
  private final boolean standard;
  private @Nullable LongConsumer progress;
  private @Nullable TemporaryFile copy;
  private long count;

  private Source(
      String name, Path path, InputStream in, @Nullable FileChannel channel, boolean standard)
      throws IOException {
    this.name = name;
    this.path = path;
    this.in = in;
    this.standard = standard;
    this.attributes = Files.isRegularFile(path) ? FileMetadata.read(path) : null;
    // The files of /proc claim to be empty, and so can only be streamed.
    this.file = attributes != null && attributes.size() > 0 ? channel : null;
  }

  public static Source open(String name, StandardStreams streams) throws IOException {
    if (name.equals(Options.STANDARD)) {
      return new Source(StandardStreams.IN_NAME, streams.inFile(), streams.in(), null, true);
    }
    Path path = FileNames.toPath(name, streams.fileSystem());
    if (Files.isDirectory(path)) {
      throw new FileException(name, "is a directory; use -r for the files in it");
    }
    FileChannel channel = FileChannel.open(path);
    return new Source(name, path, Channels.newInputStream(channel), channel, false);
  }

  /** Returns the file behind the input with this name. */
  public static Path pathOf(String name, StandardStreams streams) throws FileException {
    return name.equals(Options.STANDARD)
        ? streams.inFile()
        : FileNames.toPath(name, streams.fileSystem());
  }

  /** Returns what messages call the input with this name. */
  public static String displayName(String name) {
    return name.equals(Options.STANDARD) ? StandardStreams.IN_NAME : name;
  }

  public boolean isStandardInput() {
    return standard;
  }

  /** Returns the open file if it allows random access. It closes with this source. */
  public @Nullable FileChannel seekable() {
    return file;
  }

  /** Returns the open file, or else a temporary copy of a pipe. It closes with this source. */
  public FileChannel seekableOrCopy() throws IOException {
    if (file != null) {
      return file;
    }
    copy = TemporaryFile.copyOf(this);
    return copy.channel();
  }

  /** Returns the size, or 0 if it is not known. */
  public long size() {
    return attributes == null ? 0 : attributes.size();
  }

  public long count() {
    return count;
  }

  public void reportTo(LongConsumer progress) {
    this.progress = progress;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int read = in.read(target, offset, length);
    count += Math.max(read, 0);
    if (progress != null) {
      progress.accept(count);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(copy, standard ? null : in);
  }
}
