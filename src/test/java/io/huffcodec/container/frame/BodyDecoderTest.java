package io.huffcodec.container.frame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.support.memory.MemoryBudget;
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
    // A segment is reported once its bytes are in the array.
    BlockDecoder failing =
        new BlockDecoder(
            DecoderSettings.DEFAULT,
            new MemoryBudget(MemoryBudget.NO_LIMIT),
            segment -> {
              throw new OutOfMemoryError();
            });
    records.next(failing.head());
    failing.readBody(records);
    byte[] target = new byte[5000];
    assertThrows(OutOfMemoryError.class, () -> failing.decodeInto(target, 0));
    assertArrayEquals(new byte[5000], target);
  }
}
