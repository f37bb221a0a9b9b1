package io.huffcodec.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** The files to measure: those that are named, or a set made from the JDK and this project. */
final class Inputs {
  static final Path WORK = Path.of("target", "bench");

  private static final int MIN_BYTES = 100_000;
  private static final int MADE_BYTES = 4_000_000;

  private Inputs() {}

  /** Returns each named file, and each named folder's files above 100 kB. */
  static List<Path> largeFiles(List<Path> named) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : named) {
      boolean folder = Files.isDirectory(path);
      long floor = folder ? MIN_BYTES : 0;
      List<Path> all = folder ? allFiles(path.toRealPath()) : List.of(path);
      List<Path> large = all.stream().filter(file -> file.toFile().length() > floor).toList();
      if (large.isEmpty()) {
        throw new IOException(path + (folder ? " holds no file above 100 kB" : " is empty"));
      }
      files.addAll(large);
    }
    return files;
  }

  static List<Path> allFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static Path largest(List<Path> files) {
    return Collections.max(files, Comparator.comparingLong(file -> file.toFile().length()));
  }

  /** Makes text, class files, machine code, a source tarball and sampled numbers. */
  static Path makeDefaultSet() throws IOException {
    Path folder = Files.createDirectories(WORK.resolve("default-set"));
    Path jdk = Path.of(System.getProperty("java.home"));
    Path classes =
        FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base/java");
    Files.write(folder.resolve("classes"), joined(allFiles(classes)));
    Files.write(folder.resolve("licences.txt"), joined(allFiles(jdk.resolve("legal"))));
    String jvm = System.mapLibraryName("jvm");
    Files.write(
        folder.resolve("machine-code"),
        middle(
            allFiles(jdk).stream().filter(file -> file.endsWith(jvm)).findFirst().orElseThrow()));
    writeTar(allFiles(Path.of("src")), folder.resolve("source.tar"));
    Files.write(folder.resolve("weights.f32"), weights());
    return folder;
  }

  static Path makeNoise() throws IOException {
    byte[] noise = new byte[MADE_BYTES];
    new Random(1).nextBytes(noise);
    return Files.write(Files.createDirectories(WORK).resolve("noise"), noise);
  }

  private static byte[] joined(List<Path> files) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int i = 0; i < files.size() && all.size() < MADE_BYTES; i++) {
      Files.copy(files.get(i), all);
    }
    return all.toByteArray();
  }

  /** The middle of a library is its code; symbol tables lie at the ends. */
  private static byte[] middle(Path file) throws IOException {
    byte[] all = Files.readAllBytes(file);
    int start = Math.max(all.length - MADE_BYTES, 0) / 2;
    return Arrays.copyOfRange(all, start, all.length - start);
  }

  private static void writeTar(List<Path> files, Path tar) throws IOException {
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(Files.newOutputStream(tar))) {
      out.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Path file : files) {
        out.putArchiveEntry(new TarArchiveEntry(file));
        Files.copy(file, out);
        out.closeArchiveEntry();
      }
    }
  }

  private static byte[] weights() {
    Random random = new Random(1);
    ByteBuffer floats = ByteBuffer.allocate(MADE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    while (floats.hasRemaining()) {
      floats.putFloat((float) (random.nextGaussian() * 0.02));
    }
    return floats.array();
  }
}
