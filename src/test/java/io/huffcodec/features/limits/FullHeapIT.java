package io.huffcodec.features.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A coder runs out of memory at one allocation after another, and is then used again. A stream must
 * refuse, and the others must give the right bytes.
 */
@Tag("slow")
class FullHeapIT {
  private static final int PIECE = 4096;
  private static final byte[][] BALLAST = new byte[1 << 16][];

  /** Tells whether the bytes were right. */
  private interface Attempt extends Callable<Boolean> {}

  @ParameterizedTest
  @CsvSource({
    "compressor, 2",
    "compressor, 6",
    "decompressor, 6",
    "channel, 6",
    "output stream, 2",
    "input stream, 6"
  })
  void nothingIsCarriedPastAnOutOfMemoryError(String coder, String effort) throws Exception {
    String failures =
        Processes.output(
            Processes.java("-Xmx16m", "-XX:+UseSerialGC", getClass().getName(), coder, effort),
            Duration.ofMinutes(5));
    assertTrue(Integer.parseInt(failures.strip()) > 1, failures);
  }

  @ParameterizedTest
  @ValueSource(strings = {"read", "write"})
  void threadsFailOrGoOnAfterTheHeapWasFull(String direction) throws Exception {
    String output =
        Processes.output(
            Processes.java("-Xmx32m", "-XX:+UseSerialGC", Squeeze.class.getName(), direction),
            Duration.ofMinutes(5));
    assertEquals("ended", output.strip());
  }

  /** Fills the heap again and again under a threaded stream, and waits for the stream each time. */
  static final class Squeeze {
    private static volatile boolean isOver;

    private static InputStream endless(byte[] member) {
      return new ByteArrayInputStream(member) {
        @Override
        public synchronized int read(byte[] target, int start, int length) {
          pos %= count;
          return super.read(target, start, length);
        }
      };
    }

    public static void main(String[] arguments) throws Exception {
      HuffParameters parameters = HuffParameters.builder().threads(4).build();
      byte[] data = Samples.prose(1 << 20, 1);
      byte[] member = new HuffCompressor().compress(data);
      Thread.setDefaultUncaughtExceptionHandler((thread, outOfMemory) -> {});
      for (int round = 0; round < 40; round++) {
        isOver = false;
        CountDownLatch isBusy = new CountDownLatch(8);
        FutureTask<Void> job =
            new FutureTask<>(
                () -> {
                  try (InputStream in =
                          new HuffCompressorInputStream(endless(member), true, parameters);
                      OutputStream out =
                          new HuffCompressorOutputStream(
                              OutputStream.nullOutputStream(), parameters)) {
                    for (; !isOver; isBusy.countDown()) {
                      if (arguments[0].equals("read")) {
                        in.skipNBytes(data.length);
                      } else {
                        out.write(data);
                      }
                    }
                  }
                  return null;
                });
        Thread user = new Thread(job);
        user.start();
        isBusy.await();
        fillHeapBut(0);
        LockSupport.parkNanos(50_000_000);
        Arrays.fill(BALLAST, null);
        isOver = true;
        user.join();
      }
      System.out.println("ended");
    }
  }

  /** Prints how many attempts ran out of memory. */
  public static void main(String[] arguments) throws Exception {
    String coder = arguments[0];
    HuffParameters parameters =
        HuffParameters.builder().effort(Integer.parseInt(arguments[1])).build();
    byte[] data = Samples.concat(Samples.noise(200_000, 1), Samples.log(50_000, 1));
    System.arraycopy(data, 0, data, 150_000, 20_000);
    byte[] member = new HuffCompressor(parameters).compress(data);
    // A class that fails to load is lost for good, so all are loaded first.
    require(attempt(coder, parameters, data, member).call());
    int failures = 0;
    for (int free = 0; ; free += PIECE + free / 4) {
      Attempt attempt = attempt(coder, parameters, data, member);
      if (!runsOutOfMemory(attempt, free)) {
        break;
      }
      failures++;
      require(coder.endsWith("stream") ? isRefused(attempt) : attempt.call());
    }
    System.out.println(failures);
  }

  private static Attempt attempt(
      String coder, HuffParameters parameters, byte[] data, byte[] member) throws IOException {
    byte[] out = new byte[data.length];
    switch (coder) {
      case "compressor" -> {
        HuffCompressor compressor = new HuffCompressor(parameters);
        return () -> Arrays.equals(member, compressor.compress(data));
      }
      case "decompressor" -> {
        HuffDecompressor decompressor = new HuffDecompressor();
        return () ->
            decompressor.decompress(member, 0, member.length, out, 0, out.length) == out.length
                && Arrays.equals(data, out);
      }
      case "channel" -> {
        HuffSeekableByteChannel channel = Huff.channel(member, HuffParameters.builder());
        ByteBuffer target = ByteBuffer.wrap(out);
        return () -> channel.read(target) == out.length && Arrays.equals(data, out);
      }
      case "input stream" -> {
        InputStream in = new HuffCompressorInputStream(new ByteArrayInputStream(member));
        return () -> in.readNBytes(out, 0, out.length) == out.length && Arrays.equals(data, out);
      }
      default -> {
        ByteArrayOutputStream sink = new ByteArrayOutputStream(member.length);
        OutputStream stream = new HuffCompressorOutputStream(sink, parameters);
        return () -> {
          stream.write(data);
          stream.flush();
          return sink.size() > 0;
        };
      }
    }
  }

  private static boolean runsOutOfMemory(Attempt attempt, int free) throws Exception {
    fillHeapBut(free);
    try {
      require(attempt.call());
      return false;
    } catch (OutOfMemoryError expected) {
      return true;
    } finally {
      Arrays.fill(BALLAST, null);
    }
  }

  private static void fillHeapBut(int free) {
    int count = 0;
    for (int size : new int[] {PIECE, 16}) {
      try {
        for (; count < BALLAST.length; count++) {
          BALLAST[count] = new byte[size];
        }
      } catch (OutOfMemoryError full) {
        // Smaller pieces fill what is left.
      }
    }
    Arrays.fill(BALLAST, 0, free / PIECE, null);
  }

  private static boolean isRefused(Attempt attempt) throws Exception {
    try {
      attempt.call();
      return false;
    } catch (IOException refusal) {
      return refusal.getCause() instanceof OutOfMemoryError;
    }
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new AssertionError("wrong answer");
    }
  }
}
