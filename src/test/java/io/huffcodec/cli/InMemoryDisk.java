package io.huffcodec.cli;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;

/** A file system in memory, which gives each test a working folder. */
abstract class InMemoryDisk {
  final FileSystem disk;

  InMemoryDisk(Configuration configuration) {
    disk = Jimfs.newFileSystem(configuration);
  }

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  Outcome huff(String arguments) {
    return Outcome.huffOn(disk, (Object[]) arguments.split(" "));
  }

  /** Each file holds its own name. */
  void write(String... names) throws IOException {
    for (String name : names) {
      Path file = disk.getPath(name).toAbsolutePath();
      Files.createDirectories(file.getParent());
      Files.writeString(file, name);
    }
  }
}
