package io.huffcodec;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final byte[] DATA = Samples.mixed(200_000, 11);

  private static HuffParameters.Builder parallel() {
    return HuffParameters.builder().blockSize(4000).threads(3);
  }

  private static long workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("huff-worker"))
        .count();
  }

  @Test
  void threadsStartOnlyWhenAskedForAndEndWithTheStream() throws IOException {
    long before = workers();
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parallel().threads(1).build())) {
      out.write(DATA);
      assertEquals(before, workers());
    }
    try (OutputStream out =
        new HuffCompressorOutputStream(OutputStream.nullOutputStream(), parallel().build())) {
      out.write(DATA, 0, 100);
      out.flush();
      assertEquals(before, workers());
      out.write(DATA);
      assertEquals(before + 2, workers());
    }
    assertEquals(before, workers());
    try (InputStream in = Huff.open(sink.toByteArray(), parallel())) {
      in.skipNBytes(10_000);
      assertEquals(before + 2, workers());
    }
    assertEquals(before, workers());
  }

  @Test
  void threadsEndWithTheDataOrAnErrorEvenWithoutClose() throws IOException {
    byte[] file = Huff.compress(DATA, parallel());
    long before = workers();
    assertArrayEquals(DATA, Huff.open(file, parallel()).readAllBytes());
    assertThrows(
        HuffTruncatedException.class,
        Huff.open(Arrays.copyOf(file, 50_000), parallel())::readAllBytes);
    assertEquals(before, workers());
  }

  @Test
  void anyExecutorGivesTheSameBytes() throws IOException {
    byte[] expected = Huff.compress(DATA, parallel().threads(1));
    ExecutorService pool = Executors.newFixedThreadPool(2);
    ExecutorService shutDown = Executors.newSingleThreadExecutor();
    shutDown.shutdown();
    Executor neverRuns = task -> {};
    for (Executor executor : List.of(pool, shutDown, neverRuns, Runnable::run)) {
      AtomicInteger tasks = new AtomicInteger();
      HuffParameters.Builder parameters =
          parallel()
              .executor(
                  task -> {
                    tasks.incrementAndGet();
                    executor.execute(task);
                  });
      assertArrayEquals(expected, Huff.compress(DATA, parameters));
      assertArrayEquals(DATA, Huff.decompress(expected, parameters));
      assertTrue(tasks.get() > 0 && tasks.get() <= 2 * DATA.length / 4000);
    }
    assertFalse(pool.isShutdown());
    pool.shutdown();
  }

  @Test
  void noMoreThanTheStatedBlocksAreHeld() throws IOException {
    byte[] noise = Samples.noise(200_000, 12);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parallel().build())) {
      out.write(noise);
      assertEquals(50 - 8, sink.size() / 4000);
    }
    try (HuffCompressorInputStream in = Huff.open(sink.toByteArray(), parallel())) {
      in.skipNBytes(1);
      assertEquals(8, in.getCompressedCount() / 4000);
    }
    try (HuffCompressorInputStream in =
        Huff.open(sink.toByteArray(), parallel().memoryLimitKiB(64 * 1024))) {
      in.skipNBytes(1);
      assertEquals(2, in.getCompressedCount() / 4000);
    }
  }

  @Test
  void errorsArriveInOrder() throws IOException {
    byte[] noise = Samples.noise(20_000, 13);
    byte[] file = Huff.compress(noise, parallel());
    byte[] cut = Arrays.copyOf(file, 18_000);
    try (InputStream in = Huff.open(cut, parallel())) {
      assertArrayEquals(Arrays.copyOf(noise, 16_000), in.readNBytes(16_000));
      assertThrows(HuffTruncatedException.class, in::read);
    }
    cut[10_000] ^= 1;
    try (InputStream in = Huff.open(cut, parallel())) {
      assertArrayEquals(Arrays.copyOf(noise, 8000), in.readNBytes(8000));
      assertThrows(HuffCorruptException.class, in::read);
    }
  }

  @Test
  void closingKeepsAnInterruptAndStillStopsTheThreads() throws IOException {
    InputStream in = Huff.open(Huff.compress(DATA, parallel()), parallel());
    long before = workers();
    in.skipNBytes(1);
    Thread.currentThread().interrupt();
    in.close();
    assertTrue(Thread.interrupted());
    assertEquals(before, workers());
  }
}
