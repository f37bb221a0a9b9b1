package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("streams")
class ReadingTest {
  private static final byte[] DATA = Samples.prose(10_000, 1);

  private static byte[] file() throws IOException {
    return Huff.compress(DATA, HuffParameters.builder().blockSize(4000));
  }

  private static HuffParameters.Builder threads(int threads) {
    return HuffParameters.builder().threads(threads);
  }

  /** Gives one byte at a time, has no mark, and must not be asked what is available. */
  private static final class Trickle extends FilterInputStream {
    Trickle(byte[] data) {
      super(new ByteArrayInputStream(data));
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return in.read(target, offset, Math.min(length, 1));
    }

    @Override
    public int available() {
      throw new AssertionError("available");
    }

    @Override
    public boolean markSupported() {
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void oneMemberLeavesATricklingSourceJustAfterIt(int threads) throws IOException {
    InputStream source = new Trickle(Samples.concat(file(), Samples.ascii("rest")));
    HuffCompressorInputStream in =
        new HuffCompressorInputStream(source, false, threads(threads).build());
    assertArrayEquals(DATA, in.readAllBytes());
    assertEquals(-1, in.read());
    assertEquals(file().length, in.getCompressedCount());
    assertEquals(DATA.length, in.getUncompressedCount());
    assertArrayEquals(Samples.ascii("rest"), source.readAllBytes());
  }

  @Test
  void concatenatedMembersAreReadUnlessTheFlagIsFalse() throws IOException {
    byte[] both = Samples.concat(file(), Huff.compress(new byte[0]), file());
    assertArrayEquals(
        DATA, new HuffCompressorInputStream(new ByteArrayInputStream(both), false).readAllBytes());
    assertArrayEquals(
        Samples.concat(DATA, DATA),
        new HuffCompressorInputStream(new Trickle(both), true).readAllBytes());
  }

  @Test
  void trailingGarbageIsRefusedAtItsOffset() throws IOException {
    byte[] file = file();
    HuffException e =
        assertThrows(
            HuffCorruptException.class, () -> Huff.decompress(Samples.concat(file, new byte[20])));
    assertEquals(file.length, e.getOffset());
    assertTrue(e.getMessage().contains("at byte " + file.length), e.getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void goodBlocksComeFirstAndThenTheErrorSticks(int threads) throws IOException {
    byte[] file = file();
    file[file.length - 100] ^= 4;
    InputStream in = Huff.open(file, threads(threads));
    assertArrayEquals(Arrays.copyOf(DATA, 8000), in.readNBytes(8000));
    HuffException first = assertThrows(HuffCorruptException.class, in::read);
    assertSame(first, assertThrows(HuffException.class, in::read));
    assertSame(first, assertThrows(HuffException.class, () -> in.read(new byte[9])));
    assertSame(first, assertThrows(HuffException.class, () -> in.skip(1)));
    assertEquals(0, in.available());
  }

  @Test
  void aFailedBlockLeavesNothingInTheCallersArray() throws IOException {
    byte[] file = Huff.compress(DATA);
    file[file.length - 100] ^= 4;
    byte[] target = new byte[DATA.length + 10];
    Arrays.fill(target, (byte) 1);
    HuffCompressorInputStream in = Huff.open(file, threads(1));
    assertThrows(HuffCorruptException.class, () -> in.read(target, 5, DATA.length));
    byte[] ones = {1, 1, 1, 1, 1};
    assertArrayEquals(Samples.concat(ones, new byte[DATA.length], ones), target);
    assertEquals(0, in.getBytesRead());
  }

  @Test
  void readsFarIntoALargeArray() throws IOException {
    byte[] target = new byte[(1 << 26) + DATA.length];
    int start = (1 << 26) - 5000;
    assertEquals(DATA.length, Huff.open(file(), threads(1)).readNBytes(target, start, DATA.length));
    assertArrayEquals(DATA, Arrays.copyOfRange(target, start, start + DATA.length));
  }

  @Test
  void readSkipAndAvailableAtBothEnds() throws IOException {
    HuffCompressorInputStream in = Huff.open(file(), threads(1));
    assertEquals(4000, in.available());
    assertEquals(0, in.read(new byte[1], 0, 0));
    assertEquals(0, in.skip(-1));
    assertEquals(4500, in.skip(4500));
    assertEquals(3500, in.available());
    assertEquals(DATA[4500], in.read());
    assertEquals(5499, in.skip(Long.MAX_VALUE));
    for (int i = 0; i < 2; i++) {
      assertEquals(-1, in.read());
      assertEquals(-1, in.read(new byte[1]));
      assertEquals(0, in.read(new byte[0]));
      assertEquals(0, in.skip(1));
      assertEquals(0, in.available());
    }
    assertEquals(DATA.length, in.getBytesRead());
    assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[1], 1, 1));
  }

  @ParameterizedTest
  @CsvSource({"1, 4000", "1, 9999", "3, 4000", "3, 8000", "3, 9999"})
  void flushedBytesAreReadWithoutAskingForMore(int threads, int length) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    HuffParameters parameters = threads(threads).blockSize(2000).build();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parameters)) {
      out.write(DATA, 0, length);
      out.flush();
      InputStream wouldBlock = mock(InputStream.class);
      when(wouldBlock.read(any(), anyInt(), anyInt())).thenThrow(new AssertionError("waits"));
      InputStream source =
          new SequenceInputStream(new ByteArrayInputStream(sink.toByteArray()), wouldBlock);
      try (InputStream in = new HuffCompressorInputStream(source, true, parameters)) {
        assertArrayEquals(Arrays.copyOf(DATA, length), in.readNBytes(length));
      }
    }
  }

  @Test
  void countersPassFourGibibytes() throws IOException {
    byte[] zeros = new byte[4 << 20];
    Wire run = Wire.of(2).varint(zeros.length).u8(0);
    SpecFile file = SpecFile.start();
    for (int i = 0; i < 1025; i++) {
      file.block(zeros, run);
    }
    HuffCompressorInputStream in = Huff.open(file.end().toBytes(), threads(1));
    assertEquals(1025L << 22, in.skip(Long.MAX_VALUE));
    assertEquals(1025L << 22, in.getUncompressedCount());
    assertEquals(file.length(), in.getCompressedCount());
  }

  @Test
  void aFailingSourceIsPassedOnAndNotTriedAgain() throws IOException {
    InputStream source = mock(InputStream.class);
    IOException failure = new IOException("disk");
    when(source.read(any(), anyInt(), anyInt())).thenThrow(failure);
    InputStream in = new HuffCompressorInputStream(source);
    assertSame(failure, assertThrows(IOException.class, in::read));
    assertSame(failure, assertThrows(IOException.class, in::read));
    verify(source).read(any(), anyInt(), anyInt());
  }

  @Test
  void anUncheckedFailureOfTheSourceSticksToo() throws IOException {
    InputStream source = mock(InputStream.class);
    when(source.read(any(), anyInt(), anyInt()))
        .thenThrow(new IllegalStateException())
        .thenReturn(-1);
    InputStream in = new HuffCompressorInputStream(source);
    assertThrows(IllegalStateException.class, in::read);
    assertInstanceOf(
        IllegalStateException.class, assertThrows(IOException.class, in::read).getCause());
  }

  @Test
  void closesItsSourceOnceAndThenRefusesReads() throws IOException {
    AtomicInteger closes = new AtomicInteger();
    InputStream in =
        new HuffCompressorInputStream(
            new ByteArrayInputStream(file()) {
              @Override
              public void close() {
                closes.incrementAndGet();
              }
            });
    assertEquals(DATA[0], in.read());
    in.close();
    in.close();
    assertEquals(1, closes.get());
    assertThrows(IOException.class, in::read);
    assertThrows(IOException.class, () -> in.read(new byte[1]));
    assertThrows(IOException.class, in::available);
  }
}
