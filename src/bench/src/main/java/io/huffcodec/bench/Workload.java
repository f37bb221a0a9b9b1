package io.huffcodec.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One file and one codec. A pass is one call, or a new stream with calls of a given size. */
final class Workload {
  static final int WHOLE_FILE = 0;
  static final int SINGLE_BYTES = 1;

  private static final int SHORTEST_PREFIX = 16 * 1024;
  private static final double PREFIX_SECONDS = 0.1;

  private final Codec codec;
  private final Path file;
  private final int callBytes;
  private final byte[] plain;
  private final byte[] restored;
  private final ByteArrayOutputStream sink;

  /** Null for streams. */
  private final OneShot oneShot;

  /** What decoding reads. Null until the first round trip has been verified. */
  private byte[] compressed;

  private Workload(Codec codec, Path file, int callBytes, byte[] plain) {
    this.codec = codec;
    this.file = file;
    this.callBytes = callBytes;
    this.plain = plain;
    restored = new byte[plain.length];
    // Growing would count against the first timed pass.
    sink = new ByteArrayOutputStream(plain.length);
    oneShot = codec.isOneShot() ? new OneShot(codec.parameters(), plain.length) : null;
  }

  static Workload of(Codec codec, Path file, int callBytes) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    byte[] plain = codec.canTakeMinutes() ? affordablePrefix(codec, whole) : whole;
    return new Workload(codec, file, callBytes, plain);
  }

  Workload prefix(int maxBytes) {
    return plain.length <= maxBytes
        ? this
        : new Workload(codec, file, callBytes, Arrays.copyOf(plain, maxBytes));
  }

  private byte[] latestEncoded() {
    return oneShot == null ? sink.toByteArray() : oneShot.latestEncoded();
  }

  /** Doubles the prefix until one pass takes long enough. */
  private static byte[] affordablePrefix(Codec codec, byte[] whole) throws IOException {
    for (long length = SHORTEST_PREFIX; length < whole.length; length *= 2) {
      byte[] prefix = Arrays.copyOf(whole, (int) length);
      if (LongRuns.seconds(() -> codec.compress(prefix)) > PREFIX_SECONDS) {
        return prefix;
      }
    }
    return whole;
  }

  int plainBytes() {
    return plain.length;
  }

  int compressedBytes() {
    return compressed.length;
  }

  /** Repeats whole passes for at least the given time, and returns MB/s of uncompressed data. */
  double speed(Direction direction, long nanos) throws IOException {
    if (direction == Direction.DECODE && compressed == null) {
      verifyRoundTrip();
    }
    long start = System.nanoTime();
    long bytes = 0;
    long elapsed;
    do {
      pass(direction);
      bytes += plain.length;
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos);
    return bytes * 1e3 / elapsed;
  }

  void pass(Direction direction) throws IOException {
    if (direction == Direction.ENCODE) {
      encode();
    } else {
      decode(compressed);
    }
  }

  /** Checks the output of the latest encoding pass, since compiled code may differ from cold. */
  void verifyRoundTrip() throws IOException {
    Arrays.fill(restored, (byte) 0);
    compressed = latestEncoded();
    decode(compressed);
    if (!Arrays.equals(plain, restored)) {
      throw new IOException("other bytes were restored for " + file);
    }
  }

  private void encode() throws IOException {
    if (oneShot != null) {
      oneShot.encode(plain);
      return;
    }
    sink.reset();
    try (OutputStream out = codec.compressor(sink)) {
      if (callBytes == SINGLE_BYTES) {
        for (byte value : plain) {
          out.write(value);
        }
      } else {
        for (int done = 0; done < plain.length; done += nextCall(done)) {
          out.write(plain, done, nextCall(done));
        }
      }
    }
  }

  private void decode(byte[] source) throws IOException {
    if (oneShot != null) {
      LongRuns.requireEqual(restored.length, oneShot.decode(source, restored));
      return;
    }
    try (InputStream in = codec.decompressor(new ByteArrayInputStream(source))) {
      if (callBytes == SINGLE_BYTES) {
        for (int i = 0; i < restored.length; i++) {
          restored[i] = (byte) in.read();
        }
      } else {
        for (int done = 0; done < restored.length; ) {
          int count = in.read(restored, done, nextCall(done));
          if (count < 0) {
            throw new IOException("too little was restored for " + file);
          }
          done += count;
        }
      }
      if (in.read() >= 0) {
        throw new IOException("too much was restored for " + file);
      }
    }
  }

  private int nextCall(int done) {
    int left = plain.length - done;
    return callBytes == WHOLE_FILE ? left : Math.min(callBytes, left);
  }
}
