package io.huffcodec.frame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BodyDecoderTest {
  @Test
  void anErrorLeavesNoUncheckedByteInTheCallersArray() throws IOException {
    RecordReader records =
        new RecordReader(new ByteArrayInputStream(Huff.compress(Samples.prose(5000, 1))), false);
    BlockBuffer block = new BlockBuffer(MemoryBudget.unlimited());
    records.next(block.head());
    block.readBody(records);
    // A segment is reported once its bytes are in the array.
    BodyDecoder failing =
        new BodyDecoder(
            DecoderSettings.DEFAULT,
            MemoryBudget.unlimited(),
            segment -> {
              throw new OutOfMemoryError();
            });
    byte[] target = new byte[5000];
    assertThrows(OutOfMemoryError.class, () -> block.decodeInto(failing, target, 0));
    assertArrayEquals(new byte[5000], target);
  }
}
