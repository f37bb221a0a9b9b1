package io.huffcodec.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Codes one file through a new stream, in calls of a given size. */
@State(Scope.Thread)
public class StreamBenchmark {
  @Param("")
  public String file;

  @Param(Codec.HUFF)
  public String codec;

  /** Bytes in each call: 1 for the single-byte methods, 0 for all that is left. */
  @Param("0")
  public int call;

  private Codec streams;
  private byte[] plain;
  private byte[] compressed;
  private byte[] restored;
  private ByteArrayOutputStream sink;

  @Setup
  public void load() throws IOException {
    streams = new Codec(codec);
    plain = Files.readAllBytes(Path.of(file));
    compressed = streams.compress(plain);
    restored = new byte[plain.length];
    sink = new ByteArrayOutputStream(compressed.length);
    if (!Arrays.equals(plain, decode())) {
      throw new IllegalStateException(codec + " does not restore " + file);
    }
  }

  @Benchmark
  public int encode() throws IOException {
    sink.reset();
    try (OutputStream out = streams.compressor(sink)) {
      if (call == 1) {
        for (byte value : plain) {
          out.write(value);
        }
      } else {
        for (int done = 0; done < plain.length; done += nextCall(done)) {
          out.write(plain, done, nextCall(done));
        }
      }
    }
    return sink.size();
  }

  @Benchmark
  public byte[] decode() throws IOException {
    try (InputStream in = streams.decompressor(new ByteArrayInputStream(compressed))) {
      if (call == 1) {
        for (int i = 0; i < restored.length; i++) {
          restored[i] = (byte) in.read();
        }
      } else {
        for (int done = 0; done < restored.length; ) {
          done += in.read(restored, done, nextCall(done));
        }
      }
      if (in.read() >= 0) {
        throw new IllegalStateException(codec + " restores too much");
      }
    }
    return restored;
  }

  private int nextCall(int done) {
    return call == 0 ? plain.length - done : Math.min(call, plain.length - done);
  }
}
