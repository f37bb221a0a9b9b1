package io.huffcodec.bench;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Codes short messages, a different one each time so that branches cannot be learnt. */
@State(Scope.Thread)
public class MessageBenchmark {
  static final int MESSAGE_BYTES = 200;
  static final String STREAMS = "huff, new streams";
  static final String ONE_SHOT = "huff, one-shot";
  static final String TRAINED = "huff, one-shot, trained table";
  static final String JDK_RESET = "jdk-huffman, reset";

  private static final int MESSAGES = 512;

  @Param("")
  public String file;

  @Param(ONE_SHOT)
  public String codec;

  private final byte[][] plain = new byte[MESSAGES][];
  private final byte[][] compressed = new byte[MESSAGES][];
  private final byte[] buffer = new byte[2 * MESSAGE_BYTES];
  private final ByteArrayOutputStream sink = new ByteArrayOutputStream();
  private final Deflater keptDeflater = Codec.huffmanOnly();
  private final Inflater keptInflater = new Inflater(true);
  private OneShot oneShot;
  private boolean isStreams;
  private boolean isJdk;
  private int next;

  @Setup
  public void load() throws IOException {
    byte[] data = Files.readAllBytes(Path.of(file));
    HuffParameters.Builder parameters = HuffParameters.builder();
    if (codec.equals(TRAINED)) {
      parameters.table(HuffTable.train(List.of(data)));
    }
    oneShot = new OneShot(parameters.build(), MESSAGE_BYTES);
    isStreams = codec.equals(STREAMS);
    isJdk = codec.equals(JDK_RESET);
    for (int i = 0; i < MESSAGES; i++) {
      int start = (data.length - MESSAGE_BYTES) / MESSAGES * i;
      plain[i] = Arrays.copyOfRange(data, start, start + MESSAGE_BYTES);
      int length = encode(plain[i]);
      compressed[i] =
          isJdk
              ? Arrays.copyOf(buffer, length)
              : isStreams ? sink.toByteArray() : oneShot.latestEncoded();
    }
  }

  @Benchmark
  public int encode() throws IOException {
    return encode(plain[next++ & (MESSAGES - 1)]);
  }

  private int encode(byte[] message) throws IOException {
    if (isJdk) {
      return deflate(message);
    }
    if (!isStreams) {
      return oneShot.encode(message);
    }
    sink.reset();
    try (OutputStream out = new HuffCompressorOutputStream(sink)) {
      out.write(message);
    }
    return sink.size();
  }

  private int deflate(byte[] message) {
    keptDeflater.setInput(message);
    keptDeflater.finish();
    int length = 0;
    while (!keptDeflater.finished()) {
      length += keptDeflater.deflate(buffer, length, buffer.length - length);
    }
    keptDeflater.reset();
    return length;
  }

  @Benchmark
  public int decode() throws IOException, DataFormatException {
    byte[] message = compressed[next++ & (MESSAGES - 1)];
    if (isJdk) {
      keptInflater.setInput(message);
      int length = keptInflater.inflate(buffer);
      keptInflater.reset();
      return length;
    }
    if (!isStreams) {
      return oneShot.decode(message, buffer);
    }
    try (InputStream in = new HuffCompressorInputStream(new ByteArrayInputStream(message))) {
      return in.readNBytes(buffer, 0, buffer.length);
    }
  }
}
