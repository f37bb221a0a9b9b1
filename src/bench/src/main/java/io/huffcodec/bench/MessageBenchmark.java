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
  static final String TRAINED = "huff, trained table";
  static final String JDK_NEW = "jdk-huffman, new";
  static final String JDK_RESET = "jdk-huffman, reset";

  private static final int MESSAGES = 512;

  @Param("")
  public String file;

  @Param(Codec.HUFF)
  public String codec;

  private final byte[][] plain = new byte[MESSAGES][];
  private final byte[][] compressed = new byte[MESSAGES][];
  private final byte[] buffer = new byte[2 * MESSAGE_BYTES];
  private final ByteArrayOutputStream sink = new ByteArrayOutputStream();
  private final Deflater keptDeflater = Codec.huffmanOnly();
  private final Inflater keptInflater = new Inflater(true);
  private HuffParameters parameters = HuffParameters.DEFAULT;
  private int next;

  @Setup
  public void load() throws IOException {
    byte[] data = Files.readAllBytes(Path.of(file));
    if (codec.equals(TRAINED)) {
      parameters = HuffParameters.builder().table(HuffTable.train(List.of(data))).build();
    }
    for (int i = 0; i < MESSAGES; i++) {
      int start = (data.length - MESSAGE_BYTES) / MESSAGES * i;
      plain[i] = Arrays.copyOfRange(data, start, start + MESSAGE_BYTES);
      int length = encode(plain[i]);
      compressed[i] = isHuff() ? sink.toByteArray() : Arrays.copyOf(buffer, length);
    }
  }

  @Benchmark
  public int encode() throws IOException {
    return encode(plain[next++ & (MESSAGES - 1)]);
  }

  private int encode(byte[] message) throws IOException {
    if (isHuff()) {
      sink.reset();
      try (OutputStream out = new HuffCompressorOutputStream(sink, parameters)) {
        out.write(message);
      }
      return sink.size();
    }
    Deflater deflater = codec.equals(JDK_NEW) ? Codec.huffmanOnly() : keptDeflater;
    deflater.setInput(message);
    deflater.finish();
    int length = 0;
    while (!deflater.finished()) {
      length += deflater.deflate(buffer, length, buffer.length - length);
    }
    if (codec.equals(JDK_NEW)) {
      deflater.end();
    } else {
      deflater.reset();
    }
    return length;
  }

  @Benchmark
  public int decode() throws IOException, DataFormatException {
    byte[] message = compressed[next++ & (MESSAGES - 1)];
    if (isHuff()) {
      InputStream source = new ByteArrayInputStream(message);
      try (InputStream in = new HuffCompressorInputStream(source, false, parameters)) {
        return in.readNBytes(buffer, 0, buffer.length);
      }
    }
    Inflater inflater = codec.equals(JDK_NEW) ? new Inflater(true) : keptInflater;
    inflater.setInput(message);
    int length = inflater.inflate(buffer);
    if (codec.equals(JDK_NEW)) {
      inflater.end();
    } else {
      inflater.reset();
    }
    return length;
  }

  private boolean isHuff() {
    return codec.startsWith(Codec.HUFF);
  }
}
