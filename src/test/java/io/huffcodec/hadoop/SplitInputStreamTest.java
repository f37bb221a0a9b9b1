package io.huffcodec.hadoop;

import static io.huffcodec.hadoop.SplitFiles.markerOffsets;
import static io.huffcodec.hadoop.SplitFiles.string;
import static io.huffcodec.hadoop.SplitFiles.synced;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a record reader other than Hadoop's own may rely on. */
class SplitInputStreamTest {
  private final byte[] bytes = synced(List.of("aa", "bb", "cc", "dd"));
  private final long[] markers = markerOffsets(bytes);
  private FSDataInputStream file;

  @BeforeEach
  void openFile(@TempDir Path folder) throws IOException {
    var path = LocalHadoop.path(Files.write(folder.resolve("data.huff"), bytes));
    file = FileSystem.get(path.toUri(), LocalHadoop.configuration()).open(path);
  }

  @AfterEach
  void closeFile() throws IOException {
    file.close();
  }

  @ParameterizedTest
  @EnumSource
  void positionPassesTheEndWithTheFirstByteNotOwned(READ_MODE mode) throws IOException {
    long end = markers[2] + 1;
    var in = new HuffCodec().createInputStream(file, null, 1, end, mode);
    StringBuilder owned = new StringBuilder();
    StringBuilder notOwned = new StringBuilder();
    for (int value; (value = in.read()) >= 0; ) {
      (in.getPos() <= end ? owned : notOwned).append((char) value);
    }
    assertEquals("bbcc", owned.toString());
    assertEquals("dd", notOwned.toString());
    assertEquals(List.of(1L, end), List.of(in.getAdjustedStart(), in.getAdjustedEnd()));
  }

  @Test
  void positionShowsProgressBlockByBlock() throws IOException {
    var in = open(0, bytes.length);
    assertEquals(0, in.getPos());
    for (int block = 1; block < markers.length; block++) {
      assertEquals(2, in.read(new byte[100]));
      assertEquals(markers[block], in.getPos());
    }
    assertEquals("dd", string(in.readAllBytes()));
    assertEquals(bytes.length, in.getPos());
  }

  @Test
  void aRangeWithNoMarkerIsEmpty() throws IOException {
    assertEquals(-1, open(0, 0).read());
    assertEquals(-1, open(markers[1], markers[1]).read());
    assertEquals(-1, open(markers[1] + 1, markers[2]).read());
    assertEquals(-1, open(bytes.length, bytes.length).read());
  }

  @Test
  void theEndMayLieBeyondTheFile() throws IOException {
    assertEquals("ccdd", string(open(markers[2], Long.MAX_VALUE).readAllBytes()));
    assertEquals(-1, open(markers[3] + 1, Long.MAX_VALUE).read());
  }

  @Test
  void resetGoesOnFromWhereTheFileWasMoved() throws IOException {
    var in = open(0, bytes.length);
    assertEquals('a', in.read());
    file.seek(markers[2] - 1);
    in.resetState();
    assertEquals("ccdd", string(in.readAllBytes()));
  }

  @Test
  void refusesMisuse() throws IOException {
    assertThrows(IllegalArgumentException.class, () -> open(-1, 5));
    assertThrows(IllegalArgumentException.class, () -> open(6, 5));
    InputStream plain = InputStream.nullInputStream();
    IOException failure =
        assertThrows(
            IOException.class,
            () -> new HuffCodec().createInputStream(plain, null, 0, 5, READ_MODE.BYBLOCK));
    assertTrue(failure.getMessage().contains("Seekable"));

    var in = open(0, bytes.length);
    assertEquals('a', in.read());
    in.close();
    assertThrows(IOException.class, in::read);
  }

  private SplitCompressionInputStream open(long start, long end) throws IOException {
    return new HuffCodec().createInputStream(file, null, start, end, READ_MODE.BYBLOCK);
  }
}
