package io.huffcodec.container.frame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordReaderTest {
  @Test
  void hopsFromHeadToHead() throws IOException {
    byte[] file =
        SpecFile.start()
            .stored("abc")
            .end()
            .member()
            .block(new byte[9], Wire.of(2, 9, 0))
            .end()
            .toBytes();
    RecordReader records = new RecordReader(new ByteArrayInputStream(file), true);
    List<List<Object>> heads = new ArrayList<>();
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      heads.add(
          List.of(
              records.membersEnded(),
              head.position(),
              head.size(),
              head.bodyLength(),
              head.isStored()));
    }
    assertEquals(List.of(List.of(0L, 8L, 3, 3, true), List.of(1L, 33L, 9, 3, false)), heads);
    assertEquals(2, records.membersEnded());
  }

  @Test
  void aBodyMayHaveExactly8Mib() throws IOException {
    // Run segments of three bytes, and two stored segments of four to make up the length.
    int runs = ((8 << 20) - 8) / 3;
    byte[] body = Samples.ascii("\2\1a".repeat(runs) + "\1\2aa".repeat(2));
    byte[] data = Samples.ascii("a".repeat(runs + 4));
    assertEquals(8 << 20, body.length);
    assertArrayEquals(data, Huff.decompress(SpecFile.start().block(0, data, body).end().toBytes()));
  }

  @ParameterizedTest
  @CsvSource({
    "unsupported-version, 7",
    "unsupported-record-tag, 8",
    "unsupported-segment-kind, 17",
    "bad-bare-magic, 16",
    "bad-checksum, 8",
    "bad-cut-body, 18",
    "bad-end-chain, 21"
  })
  void errorsGiveTheOffset(String fixture, long offset) throws IOException {
    byte[] file = Files.readAllBytes(Fixtures.FOLDER.resolve(fixture + ".huff"));
    assertEquals(
        offset, assertThrows(HuffException.class, () -> Huff.decompress(file)).getOffset());
  }

  @Test
  void aChannelIsReadAsAStreamFromAnyPosition() throws IOException {
    InputStream in = new ChannelInput(new SeekableInMemoryByteChannel(new byte[] {1, -2, 3, 4}), 1);
    assertEquals(0xFE, in.read());
    assertEquals(2, in.skip(9));
    assertEquals(-1, in.read());
  }
}
