package io.huffcodec.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Tars that Commons Compress writes. */
public final class Tars {
  private Tars() {}

  /** Returns files of prose by their names, of which one in ten is too long for a header. */
  public static Map<String, byte[]> files(int count, int mostBytes, long seed) {
    Random random = new Random(seed);
    byte[] prose = Samples.prose(count * mostBytes, seed);
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      String name = "folder/".repeat(i % 10 == 3 ? 40 : 1) + "file" + i;
      files.put(
          name,
          Arrays.copyOfRange(prose, i * mostBytes, i * mostBytes + random.nextInt(mostBytes)));
    }
    return files;
  }

  public static byte[] of(Map<String, byte[]> files) throws IOException {
    return of(files, TarArchiveOutputStream.LONGFILE_GNU);
  }

  public static byte[] of(Map<String, byte[]> files, int longFileMode) throws IOException {
    ByteArrayOutputStream tar = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(tar, 10240)) {
      out.setLongFileMode(longFileMode);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length);
        entry.setModTime(0);
        out.putArchiveEntry(entry);
        out.write(file.getValue());
        out.closeArchiveEntry();
      }
    }
    return tar.toByteArray();
  }
}
