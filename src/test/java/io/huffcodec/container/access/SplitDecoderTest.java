package io.huffcodec.container.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SplitDecoderTest {
  private static SplitDecoder split(byte[] file, int start, int end) throws IOException {
    InputStream source = new ByteArrayInputStream(file, start, file.length - start);
    return new SplitDecoder(source, start, end, DecoderSettings.DEFAULT);
  }

  private static String owned(byte[] file, int start, int end) throws IOException {
    SplitDecoder split = split(file, start, end);
    StringBuilder text = new StringBuilder();
    byte[] buffer = new byte[100_000];
    for (int n; (n = split.read(buffer, 0, buffer.length)) >= 0 && split.position() <= end; ) {
      text.append(new String(buffer, 0, n, ISO_8859_1));
    }

    return text.toString();
  }

  @Test
  void aSplitOwnsTheDataAfterEachMarkerThatStartsInIt() throws IOException {
    SpecFile file = SpecFile.start();
    NavigableMap<Integer, String> byMarker = new TreeMap<>(Map.of(0, "ab"));
    byMarker.put(file.stored("a").stored("b").length(), "c");
    byMarker.put(file.sync().stored("c").end().length(), "d");
    byte[] bytes = file.member().stored("d").end().toBytes();
    for (int start = 0; start <= bytes.length; start++) {
      for (int end = start; end <= bytes.length; end++) {
        assertEquals(
            String.join("", byMarker.subMap(start, end).values()), owned(bytes, start, end));
      }
    }
  }

  @Test
  void aMarkerIsFoundAcrossTheEdgesOfTheScanWindow() throws IOException {
    SpecFile file = SpecFile.start().stored("a".repeat(40_000));
    int marker = file.length();
    byte[] bytes = file.sync().stored("b").end().toBytes();
    for (int windows = 1; windows <= 2; windows++) {
      for (int shift = -8; shift <= 8; shift++) {
        int start = marker - windows * 16_384 + shift;
        assertEquals("b", owned(bytes, start, marker + 1));
        assertEquals("", owned(bytes, start, marker));
      }
    }
  }

  @Test
  void anEmptyFileFailsItsOnlySplit() {
    assertThrows(HuffTruncatedException.class, () -> owned(new byte[0], 0, 0));
  }

  @Test
  void theBlockAfterASyncRecordNeedsAnOffsetWithRoomForItsSize() throws IOException {
    byte[] first = SpecFile.start().sync().stored("a").end().toBytes();
    assertEquals(
        21, assertThrows(HuffCorruptException.class, () -> owned(first, 1, 9)).getOffset());

    assertEquals("a", owned(joinedAt(Long.MAX_VALUE - 1), 1, 9));
    HuffException e =
        assertThrows(HuffCorruptException.class, () -> owned(joinedAt(Long.MAX_VALUE), 1, 9));
    assertTrue(e.getMessage().contains("out of range"), e.getMessage());
  }

  /** Returns a sync record, a block of one byte at an offset, and the end record that fits it. */
  private static byte[] joinedAt(long offset) {
    byte[] text = Samples.ascii("a");
    return SpecFile.start()
        .sync()
        .head(Wire.of(0x13).varint(offset).u8(1), Wire.checksum(text), offset + 1)
        .raw(text)
        .end()
        .toBytes();
  }
}
