package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TarAndZipTest {
  private static final byte[] FIRST = Samples.mixed(700_000, 4);
  private static final byte[] SECOND = Samples.prose(5000, 5);

  private static byte[] tar() throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new CompressorStreamFactory().createCompressorOutputStream("huff", sink))) {
      for (byte[] content : List.of(FIRST, SECOND)) {
        TarArchiveEntry entry = new TarArchiveEntry("entry-" + content.length);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return sink.toByteArray();
  }

  @Test
  void aTarComesBackByDetection() throws IOException {
    InputStream in =
        new HuffCompressorStreamFactory()
            .createCompressorInputStream(new ByteArrayInputStream(tar()));
    try (TarArchiveInputStream tar =
        new ArchiveStreamFactory().createArchiveInputStream(new BufferedInputStream(in))) {
      assertEquals("entry-700000", tar.getNextEntry().getName());
      assertArrayEquals(FIRST, tar.readAllBytes());
      assertEquals("entry-5000", tar.getNextEntry().getName());
      assertArrayEquals(SECOND, tar.readAllBytes());
      assertNull(tar.getNextEntry());
    }
  }

  @Test
  void tarFileListsAndReadsThroughTheChannel(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.tar.huff"), tar());
    try (TarFile tar = new TarFile(new HuffSeekableByteChannel(Files.newByteChannel(file)))) {
      assertEquals(
          List.of("entry-700000", "entry-5000"),
          tar.getEntries().stream().map(TarArchiveEntry::getName).toList());
      assertArrayEquals(SECOND, tar.getInputStream(tar.getEntries().get(1)).readAllBytes());
    }
  }

  @Test
  void zipFileReadsThroughTheChannel() throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(new HuffCompressorOutputStream(sink))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(new ZipEntry("first"));
      zip.write(FIRST);
      zip.putNextEntry(new ZipEntry("second"));
      zip.write(SECOND);
    }
    SeekableByteChannel channel = Huff.channel(sink.toByteArray(), HuffParameters.builder());
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      assertArrayEquals(SECOND, zip.getInputStream(zip.getEntry("second")).readAllBytes());
      assertArrayEquals(FIRST, zip.getInputStream(zip.getEntry("first")).readAllBytes());
    }
  }
}
