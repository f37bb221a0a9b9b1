package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class ManyEntriesIT {
  @Test
  void aMillionEntriesAreListedInASmallHeap(@TempDir Path folder) throws Exception {
    HuffParameters fast = HuffParameters.builder().archive(true).effort(2).build();
    try (var tar =
        new TarArchiveOutputStream(
            new HuffCompressorOutputStream(Files.newOutputStream(folder.resolve("all")), fast))) {
      for (int i = 1; i <= 1_000_000; i++) {
        TarArchiveEntry entry = new TarArchiveEntry("some/folder/file-" + i);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.closeArchiveEntry();
      }
    }
    String script =
        """
        export JAVA_OPTS=-Xmx64m
        seq -f some/folder/file-%.0f 1000000 > names
        huff --entries all | cmp - names
        cat all | huff --entries | cmp - names
        huff -d --entry=some/folder/file-999999 all | tar -t
        """;
    assertEquals(
        "some/folder/file-999999\n", new Shell(folder).run(script).assertQuietSuccess().text());
  }
}
