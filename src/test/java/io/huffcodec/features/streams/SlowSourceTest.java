package io.huffcodec.features.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that time out, or have only part of the data at hand. */
@Tag("streams")
class SlowSourceTest {
  private static final byte[] TEXT = Samples.log(3000, 51);

  /** Gives what has arrived, and times out rather than wait for more. */
  private static final class Arriving extends InputStream {
    private final byte[] file;
    private int next;
    int arrived;
    int timeOuts;

    Arriving(byte[] file) {
      this.file = file;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (next == file.length) {
        return -1;
      }
      if (available() == 0) {
        timeOuts++;
        throw new SocketTimeoutException();
      }
      int count = Math.min(length, available());
      System.arraycopy(file, next, target, offset, count);
      next += count;
      return count;
    }

    @Override
    public int available() {
      return Math.min(arrived, file.length) - next;
    }
  }

  /** Returns {@link #TEXT} twice, with every kind of record and an empty member. */
  private static byte[] everyRecord() throws IOException {
    SpecFile synced = SpecFile.start().stored(Arrays.copyOf(TEXT, 1000)).sync();
    return Samples.concat(
        synced.stored(Arrays.copyOfRange(TEXT, 1000, 3000)).end().member().end().toBytes(),
        Huff.compress(TEXT, HuffParameters.builder().effort(3).blockSize(500)));
  }

  private static InputStream open(InputStream source, int threads) {
    return new HuffCompressorInputStream(
        source, true, HuffParameters.builder().threads(threads).build());
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 4000", "3, 1", "3, 4000"})
  void aTimeOutAtEveryByteLosesNothing(int threads, int call) throws IOException {
    byte[] file = everyRecord();
    Arriving source = new Arriving(file);
    ByteArrayOutputStream got = new ByteArrayOutputStream();
    try (InputStream in = open(source, threads)) {
      byte[] buffer = new byte[call];
      for (int count = 0; count >= 0; ) {
        try {
          count = in.read(buffer);
          got.write(buffer, 0, Math.max(count, 0));
        } catch (SocketTimeoutException e) {
          source.arrived++;
        }
      }
    }
    assertArrayEquals(Samples.concat(TEXT, TEXT), got.toByteArray());
    assertTrue(source.timeOuts >= file.length);
  }

  @Test
  void aSkipThatTimesOutStillTellsHowFarItCame() throws IOException {
    Arriving source = new Arriving(everyRecord());
    source.arrived = 1500;
    InputStream in = open(source, 1);
    assertEquals(1000, in.skip(2000));
    assertThrows(SocketTimeoutException.class, () -> in.skip(1000));
    source.arrived = Integer.MAX_VALUE;
    assertEquals(TEXT[1000], in.read());
  }

  @Test
  void bytesThatCameWithATimeOutAreKept() throws IOException {
    InputStream source =
        new FilterInputStream(new ByteArrayInputStream(Huff.compress(TEXT))) {
          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            InterruptedIOException timeOut = new InterruptedIOException();
            timeOut.bytesTransferred = in.read(target, offset, 1);
            throw timeOut;
          }
        };
    assertArrayEquals(TEXT, new HuffCompressorInputStream(source, false).readAllBytes());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void whatIsAvailableCanBeReadWithNoWait(int threads) throws IOException {
    byte[] file = everyRecord();
    Arriving source = new Arriving(file);
    ByteArrayOutputStream got = new ByteArrayOutputStream();
    try (InputStream in = open(source, threads)) {
      for (; source.arrived < file.length + 7; source.arrived += 7) {
        for (int count; (count = in.available()) > 0; ) {
          got.write(in.readNBytes(count));
        }
      }
    }
    assertArrayEquals(Samples.concat(TEXT, TEXT), got.toByteArray());
    assertEquals(0, source.timeOuts);
  }

  private static long linesWhileReady(byte[] file, int threads) throws IOException {
    InputStream in = open(new ByteArrayInputStream(file), threads);
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(in, ISO_8859_1))) {
      long lines = 0;
      while (reader.ready()) {
        lines += reader.readLine().length();
      }
      return lines;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aLoopOnReadyReadsEveryLineAndMeetsAnyDamage(int threads) throws IOException {
    byte[] file = Huff.compress(Samples.ascii("x\n".repeat(400_000)));
    assertEquals(400_000, linesWhileReady(file, threads));
    file[file.length - 1] ^= 1;
    assertThrows(HuffCorruptException.class, () -> linesWhileReady(file, threads));
  }

  @ParameterizedTest
  @CsvSource({"1, true", "1, false", "3, true", "3, false"})
  void aSourceThatCannotTellWhatItHasIsStillRead(int threads, boolean checked) throws IOException {
    InputStream source =
        new FilterInputStream(new ByteArrayInputStream(everyRecord())) {
          @Override
          public int available() throws IOException {
            if (checked) {
              throw new IOException("Illegal seek");
            }
            throw new UnsupportedOperationException();
          }
        };
    // This wrapper asks what is available after each short read.
    try (InputStream in = new BufferedInputStream(open(source, threads))) {
      assertEquals(0, in.available());
      assertArrayEquals(Samples.concat(TEXT, TEXT), in.readAllBytes());
    }
  }

  /** Counts its reads, and times out on one of them. */
  private static final class CountingChannel extends SeekableInMemoryByteChannel {
    int reads;
    int timeOutAt = -1;

    CountingChannel(byte[] file) {
      super(file);
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
      if (reads++ == timeOutAt) {
        throw new SocketTimeoutException();
      }
      return super.read(target);
    }
  }

  @Test
  void aChannelGoesOnAfterATimeOut() throws IOException {
    CountingChannel source = new CountingChannel(everyRecord());
    SeekableByteChannel channel = new HuffSeekableByteChannel(source);
    ByteBuffer all = ByteBuffer.allocate(2 * TEXT.length);
    source.timeOutAt = source.reads + 3;
    assertThrows(SocketTimeoutException.class, () -> channel.read(all));
    assertEquals(all.capacity(), channel.read(all));
    assertArrayEquals(Samples.concat(TEXT, TEXT), all.array());
  }

  @Test
  void aChannelDoesNotWalkEmptyMembersAgain() throws IOException {
    SpecFile file = SpecFile.start().stored("a").end();
    for (int i = 0; i < 5000; i++) {
      file.member().end();
    }
    CountingChannel source = new CountingChannel(file.member().stored("b").end().toBytes());
    SeekableByteChannel channel = new HuffSeekableByteChannel(source);
    source.reads = 0;
    ByteBuffer both = ByteBuffer.allocate(2);
    channel.read(both);
    assertArrayEquals(Samples.ascii("ab"), both.array());
    assertEquals(2, source.reads);
  }
}
