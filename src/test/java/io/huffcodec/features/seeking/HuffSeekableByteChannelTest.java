package io.huffcodec.features.seeking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;

class HuffSeekableByteChannelTest {
  private static final HuffParameters.Builder PLAIN = HuffParameters.builder();
  private static final byte[] NOISE = Samples.noise(1_000_000, 15);

  private static byte[] read(SeekableByteChannel channel, long position, int length)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    return Arrays.copyOf(buffer.array(), Math.max(0, readInto(channel.position(position), buffer)));
  }

  private static int readInto(SeekableByteChannel channel, ByteBuffer buffer) throws IOException {
    return channel.read(buffer);
  }

  private static byte[] noiseFile() throws IOException {
    return Huff.compress(NOISE, HuffParameters.builder().blockSize(10_000));
  }

  @Property(tries = 25, seed = "19")
  void anyRangeOfConcatenatedMembers(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int member = 0; member < 4; member++) {
      byte[] part =
          random.nextInt(4) == 0
              ? new byte[0]
              : Samples.mixed(1 + random.nextInt(60_000), seed + member);
      data.writeBytes(part);
      file.writeBytes(
          Huff.compress(part, HuffParameters.builder().blockSize(20 << random.nextInt(10))));
    }
    byte[] all = data.toByteArray();
    try (SeekableByteChannel channel = Huff.channel(file.toByteArray(), PLAIN)) {
      assertEquals(all.length, channel.size());
      for (int i = 0; i < 100; i++) {
        int start = random.nextInt(all.length + 1);
        int length = random.nextInt(1 << random.nextInt(16));
        int end = Math.min(start + length, all.length);
        assertArrayEquals(Arrays.copyOfRange(all, start, end), read(channel, start, length));
        assertEquals(end, channel.position());
      }
    }
  }

  @Test
  void readsOnlyHeadsAndTheBlocksThatItNeeds() throws IOException {
    AtomicLong bytesRead = new AtomicLong();
    SeekableByteChannel counting =
        new SeekableInMemoryByteChannel(noiseFile()) {
          @Override
          public int read(ByteBuffer target) throws IOException {
            int count = super.read(target);
            bytesRead.addAndGet(count);
            return count;
          }
        };
    SeekableByteChannel channel = new HuffSeekableByteChannel(counting);
    assertTrue(bytesRead.getAndSet(0) < 101 * 300);
    for (int start : new int[] {990_000, 990_100, 5, 500_000}) {
      assertArrayEquals(Arrays.copyOfRange(NOISE, start, start + 100), read(channel, start, 100));
    }
    assertEquals(3, bytesRead.get() / 10_000);
  }

  @Test
  void aDamagedBodyFailsOnlyTheReadsThatNeedIt() throws IOException {
    byte[] file = noiseFile();
    file[55_000] ^= 1;
    SeekableByteChannel channel = Huff.channel(file, PLAIN);
    ByteBuffer buffer = ByteBuffer.allocateDirect(200);
    assertThrows(HuffCorruptException.class, () -> readInto(channel.position(49_900), buffer));
    assertEquals(0, buffer.position());
    assertEquals(49_900, channel.position());
    assertThrows(HuffCorruptException.class, () -> read(channel, 59_999, 1));
    assertArrayEquals(Arrays.copyOfRange(NOISE, 60_000, 61_000), read(channel, 60_000, 1000));
    assertArrayEquals(Arrays.copyOfRange(NOISE, 49_000, 50_000), read(channel, 49_000, 1000));
  }

  @Test
  void aFileThatShrinksIsTruncated() throws IOException {
    byte[] first = noiseFile();
    SeekableByteChannel source =
        new SeekableInMemoryByteChannel(Samples.concat(first, Huff.compress(new byte[9])));
    SeekableByteChannel channel = new HuffSeekableByteChannel(source);
    source.truncate(first.length);
    assertThrows(HuffTruncatedException.class, () -> read(channel, NOISE.length, 1));
  }

  @Test
  void theIndexCountsTowardTheMemoryLimit() throws IOException {
    byte[] file =
        Huff.compress(Samples.noise(3_000_000, 1), HuffParameters.builder().blockSize(4096));
    assertThrows(
        HuffLimitException.class,
        () -> Huff.channel(file, HuffParameters.builder().memoryLimitKiB(16)));
    assertEquals(3_000_000, Huff.channel(file, HuffParameters.builder().memoryLimitKiB(40)).size());
  }

  @Test
  void tinyBlocksShareIndexEntries() throws IOException {
    byte[] file = Huff.compress(new byte[20_000], HuffParameters.builder().blockSize(1));
    assertEquals(20_000, Huff.channel(file, HuffParameters.builder().memoryLimitKiB(16)).size());
  }

  @Test
  void aFailedOpenClosesTheSource() {
    SeekableByteChannel source = new SeekableInMemoryByteChannel(NOISE);
    assertThrows(NotHuffException.class, () -> new HuffSeekableByteChannel(source));
    assertFalse(source.isOpen());
  }

  @Test
  void keepsTheChannelContract() throws IOException {
    SeekableByteChannel channel = Huff.channel(noiseFile(), PLAIN);
    assertEquals(-1, readInto(channel.position(NOISE.length), ByteBuffer.allocate(1)));
    assertEquals(-1, readInto(channel.position(Long.MAX_VALUE), ByteBuffer.allocate(1)));
    assertEquals(0, readInto(channel.position(0), ByteBuffer.allocate(0)));
    assertThrows(IllegalArgumentException.class, () -> channel.position(-1));
    assertThrows(NonWritableChannelException.class, () -> channel.write(ByteBuffer.allocate(1)));
    assertThrows(NonWritableChannelException.class, () -> channel.truncate(0));
    channel.close();
    assertFalse(channel.isOpen());
    assertThrows(ClosedChannelException.class, channel::size);
    assertThrows(ClosedChannelException.class, () -> channel.read(ByteBuffer.allocate(1)));
  }
}
