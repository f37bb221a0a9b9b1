package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closing and aborting, from the thread that works and from another. */
@Tag("streams")
class CancellingTest {
  private static final byte[] DATA = Samples.mixed(400_000, 41);

  private final ExecutorService other = Executors.newSingleThreadExecutor();

  /** Counts its closes, and fails in a way of its own if it is written after one. */
  private static class Sink extends ByteArrayOutputStream {
    final AtomicInteger closes = new AtomicInteger();

    @Override
    public synchronized void write(byte[] data, int offset, int length) {
      if (closes.get() > 0) {
        throw new IllegalStateException("closed");
      }
      super.write(data, offset, length);
    }

    @Override
    public void close() {
      closes.incrementAndGet();
    }
  }

  private interface Loop {
    void run() throws IOException;
  }

  @AfterEach
  void stop() {
    other.shutdownNow();
  }

  private static HuffParameters.Builder on(int threads) {
    return HuffParameters.builder().blockSize(3000).threads(threads);
  }

  /** Starts a loop on the other thread. The result is what ended it, or null. */
  private Future<IOException> start(Loop loop) {
    return other.submit(
        () -> {
          try {
            loop.run();
            return null;
          } catch (IOException allowed) {
            return allowed;
          }
        });
  }

  private static void assertPrefix(byte[] bytes) {
    assertArrayEquals(Arrays.copyOf(DATA, bytes.length), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, false",
    "1, 700, false",
    "3, 1, false",
    "3, 700, false",
    "1, 1, true",
    "3, 700, true"
  })
  void closingAWriterFromAnotherThreadLeavesAPrefixOrARefusedFile(
      int threads, int call, boolean flushesFirst) throws Exception {
    Random random = new Random(42);
    for (int run = 0; run < 150; run++) {
      Sink sink = new Sink();
      OutputStream out = new HuffCompressorOutputStream(sink, on(threads).build());
      AtomicInteger written = new AtomicInteger();
      Future<IOException> writer =
          start(
              () -> {
                for (int at = 0; at + call <= DATA.length; written.lazySet(at += call)) {
                  if (call == 1) {
                    out.write(DATA[at]);
                  } else {
                    out.write(DATA, at, call);
                  }
                }
              });
      for (int enough = random.nextInt(50_000); written.get() < enough; ) {
        Thread.onSpinWait();
      }
      boolean whole = true;
      try {
        (flushesFirst ? new DataOutputStream(out) : out).close();
      } catch (IOException cancelled) {
        whole = false;
      }
      writer.get();
      assertEquals(1, sink.closes.get());
      if (whole) {
        assertPrefix(Huff.decompress(sink.toByteArray()));
      } else {
        assertThrows(HuffTruncatedException.class, () -> Huff.decompress(sink.toByteArray()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 700", "3, 1", "3, 7000"})
  void closingAReaderFromAnotherThreadGivesAPrefixAndThenAnError(int threads, int call)
      throws Exception {
    byte[] file = Huff.compress(DATA, on(1));
    Random random = new Random(43);
    for (int run = 0; run < 150; run++) {
      InputStream in = Huff.open(file, on(threads));
      byte[] got = new byte[DATA.length + call];
      AtomicInteger count = new AtomicInteger();
      Future<IOException> reader =
          start(
              () -> {
                for (int n; (n = call == 1 ? in.read() : in.read(got, count.get(), call)) >= 0; ) {
                  if (call == 1) {
                    got[count.get()] = (byte) n;
                  }
                  count.lazySet(count.get() + (call == 1 ? 1 : n));
                }
              });
      for (int enough = random.nextInt(50_000); count.get() < enough; ) {
        Thread.onSpinWait();
      }
      in.close();
      assertTrue(reader.get() != null || count.get() == DATA.length);
      assertPrefix(Arrays.copyOf(got, count.get()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  @Timeout(60)
  void closingUnblocksAReaderAndAWriterOnASocket(int threads) throws Exception {
    try (ServerSocket server = new ServerSocket(0, 2, InetAddress.getLoopbackAddress());
        Socket silent = new Socket(server.getInetAddress(), server.getLocalPort());
        Socket deaf = new Socket(server.getInetAddress(), server.getLocalPort())) {
      InputStream in =
          new HuffCompressorInputStream(silent.getInputStream(), true, on(threads).build());
      Future<IOException> reader = start(in::read);
      assertThrows(TimeoutException.class, () -> reader.get(50, TimeUnit.MILLISECONDS));
      in.close();
      assertEquals("stream is closed", reader.get().getMessage());

      var out = new HuffCompressorOutputStream(deaf.getOutputStream(), on(threads).build());
      Future<IOException> writer =
          start(
              () -> {
                for (int i = 0; i < 1000; i++) {
                  out.write(DATA);
                }
              });
      assertThrows(TimeoutException.class, () -> writer.get(300, TimeUnit.MILLISECONDS));
      out.abort();
      assertEquals("stream is closed", writer.get().getMessage());
    }
  }

  @Test
  void aSourceThatEndsBecauseItWasClosedIsNotTheEndOfTheData() throws Exception {
    CountDownLatch waiting = new CountDownLatch(1);
    Semaphore closed = new Semaphore(0);
    InputStream source =
        new ByteArrayInputStream(Huff.compress(new byte[0])) {
          @Override
          @SuppressWarnings("UnsynchronizedOverridesSynchronized")
          public int read(byte[] target, int offset, int length) {
            if (pos == count) {
              waiting.countDown();
              closed.acquireUninterruptibly();
            }
            return super.read(target, offset, length);
          }

          @Override
          public void close() {
            closed.release();
          }
        };
    InputStream in = new HuffCompressorInputStream(source, true);
    Future<IOException> reader = start(in::read);
    waiting.await();
    in.close();
    assertEquals("stream is closed", reader.get().getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void abortWritesNoEndAndClosesTheSinkOnce(int threads) throws IOException {
    Sink sink = new Sink();
    try (var out = new HuffCompressorOutputStream(sink, on(threads).build())) {
      out.write(DATA);
      out.write(1);
      out.abort();
      assertEquals(1, sink.closes.get());
      assertThrows(IOException.class, () -> out.write(1));
      assertThrows(IOException.class, out::finish);
      out.abort();
    }
    assertEquals(1, sink.closes.get());
    assertThrows(HuffTruncatedException.class, () -> Huff.decompress(sink.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anInterruptChangesNothingAndIsKept(int threads) throws IOException {
    Thread.currentThread().interrupt();
    try {
      for (int run = 0; run < 20; run++) {
        assertArrayEquals(DATA, Huff.decompress(Huff.compress(DATA, on(threads)), on(threads)));
      }
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aChannelThatIsClosedUnderAReadSaysSo() throws IOException {
    AtomicBoolean armed = new AtomicBoolean();
    var source =
        new SeekableInMemoryByteChannel(Huff.compress(DATA)) {
          @Override
          public int read(ByteBuffer target) throws IOException {
            if (armed.get()) {
              close();
              throw new IllegalStateException("closed");
            }
            return super.read(target);
          }
        };
    SeekableByteChannel channel = new HuffSeekableByteChannel(source);
    armed.set(true);
    assertThrows(AsynchronousCloseException.class, () -> channel.read(ByteBuffer.allocate(1)));
  }
}
