package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Reachable;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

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
  @Timeout(60)
  void theThreadsOfADroppedStreamEndAndAnIdleStreamGetsNewOnes() throws Exception {
    long before = workers();
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    OutputStream out = new HuffCompressorOutputStream(sink, parallel().build());
    out.write(DATA);
    Huff.open(Huff.compress(DATA, parallel()), parallel()).skipNBytes(10_000);
    assertEquals(before + 4, workers());
    while (workers() > before) {
      Thread.sleep(100);
    }
    out.write(DATA);
    assertEquals(before + 2, workers());
    out.close();
    assertArrayEquals(Samples.concat(DATA, DATA), Huff.decompress(sink.toByteArray()));
  }

  @Test
  void neitherAQueuedTaskNorAClosedStreamKeepsBuffers() throws IOException {
    List<Runnable> queued = new ArrayList<>();
    HuffParameters.Builder busy = parallel().blockSize(20_000).executor(queued::add);
    OutputStream out =
        new HuffCompressorOutputStream(OutputStream.nullOutputStream(), busy.build());
    out.write(DATA);
    InputStream in = Huff.open(Huff.compress(DATA, parallel().blockSize(20_000)), busy);
    in.skipNBytes(1);
    assertFalse(queued.isEmpty());
    assertTrue(Reachable.bytes(queued) < 1000);
    out.close();
    in.close();
    assertTrue(Reachable.bytes(List.of(in, out)) < 10_000);
  }

  @Test
  void shuttingAnExecutorDownAndCancellingItsTasksHarmsNoStream() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Future<?> blocker =
        pool.submit(
            () -> {
              new CountDownLatch(1).await();
              return null;
            });
    HuffParameters.Builder parameters = parallel().executor(task -> submitTo(pool, task));
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parameters.build());
        InputStream in = Huff.open(Huff.compress(DATA, parallel()), parameters)) {
      out.write(in.readNBytes(50_000));
      pool.shutdownNow().forEach(task -> ((Future<?>) task).cancel(true));
      in.transferTo(out);
    }
    assertThrows(Exception.class, blocker::get);
    assertArrayEquals(DATA, Huff.decompress(sink.toByteArray()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The test takes the futures from the pool.
  private static void submitTo(ExecutorService pool, Runnable task) {
    pool.submit(task);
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
      // The limit has room for two threads.
      assertEquals(2 * 2 + 2, in.getCompressedCount() / 4000);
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
