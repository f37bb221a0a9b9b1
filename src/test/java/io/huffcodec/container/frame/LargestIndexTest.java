package io.huffcodec.container.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Members of 8 GiB and more, whose bodies are zeros that are never held. */
class LargestIndexTest {
  private static final int BLOCK = RecordWriter.SYNC_INTERVAL;

  private static final class SparseFile extends OutputStream implements SeekableByteChannel {
    private final NavigableMap<Long, byte[]> fields = new TreeMap<>();
    private long size;
    private long position;
    private int reads;

    @Override
    public void write(byte[] data, int start, int length) {
      if (data[start] != 0) {
        fields.put(size, Arrays.copyOfRange(data, start, start + length));
      }
      size += length;
    }

    @Override
    public void write(int value) {
      throw new AssertionError();
    }

    @Override
    public int write(ByteBuffer data) {
      throw new AssertionError();
    }

    @Override
    public int read(ByteBuffer target) {
      reads++;
      byte[] bytes = new byte[target.remaining()];
      long end = position + bytes.length;
      fields
          .subMap(fields.floorKey(position), end)
          .forEach(
              (at, held) -> {
                for (long i = Math.max(at, position); i < Math.min(at + held.length, end); i++) {
                  bytes[(int) (i - position)] = held[(int) (i - at)];
                }
              });
      target.put(bytes);
      position = end;
      return bytes.length;
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public SparseFile position(long to) {
      position = to;
      return this;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public SparseFile truncate(long to) {
      throw new AssertionError();
    }

    @Override
    public boolean isOpen() {
      return true;
    }
  }

  private static RecordWriter writeZeros(int blocks, OutputStream sink) throws IOException {
    RecordWriter records =
        new RecordWriter(sink, Huff.encoderSettings(HuffParameters.builder().index(true)));
    OutgoingBlock block = new OutgoingBlock();
    block.body.reserve(BLOCK);
    block.head.size = BLOCK;
    block.head.bodyLength = BLOCK;
    block.head.stored = true;
    block.head.firstMasked = Marker.NOT_FOUND;
    block.head.checksum = Wire.checksum(new byte[BLOCK]);
    for (int i = 0; i < blocks; i++) {
      records.writeBlock(block, true);
    }
    records.writeEnd();
    return records;
  }

  /** Each block but the first has a marker, so these give a full index and one halved twice. */
  @ParameterizedTest
  @CsvSource({"32769,1", "70000,4"})
  void opensInThreeReadsAndSeeksFromTheNearestEntry(int blocks, int stride) throws IOException {
    SparseFile file = new SparseFile();
    writeZeros(blocks, file);
    SeekableByteChannel channel = new HuffSeekableByteChannel(file);
    assertEquals((long) blocks * BLOCK, channel.size());
    assertEquals(3, file.reads);
    for (long offset : new Random(3).longs(20, 0, channel.size()).toArray()) {
      file.reads = 0;
      assertEquals(1, channel.position(offset).read(ByteBuffer.allocate(1)));
      assertTrue(file.reads <= 2 * stride + 1, file.reads + " reads");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32_769, 1_000_000})
  void theWritersMemoryIsBounded(int blocks) throws IOException {
    assertTrue(Reachable.bytes(writeZeros(blocks, OutputStream.nullOutputStream())) < 5 << 19);
  }
}
