package io.huffcodec.bench;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;

/** huff and its peers, each through the streams that its Java users would pick. */
final class Codec {
  static final String HUFF = "huff";
  static final String JDK_HUFFMAN = "jdk-huffman";
  static final String GZIP = "gzip-6";
  static final String ZSTD = "zstd-3";
  static final String LZ4 = "lz4";

  /** The JDK's default of 512 bytes would hold its native coders back. */
  private static final int JDK_BUFFER = 64 * 1024;

  private final String name;
  private final HuffParameters parameters;

  /** Takes a peer's name, or "huff" and options, as in "huff -9" or "huff -T2 planes:4". */
  Codec(String name) {
    String[] words = name.split(" ", -1);
    HuffParameters.Builder builder = HuffParameters.builder();
    for (String option : Arrays.copyOfRange(words, 1, words.length)) {
      if (option.startsWith("-T")) {
        builder.threads(Integer.parseInt(option.substring(2)));
      } else if (option.startsWith("-")) {
        builder.effort(Integer.parseInt(option.substring(1)));
      } else {
        builder.alphabet(Alphabet.parse(option));
      }
    }
    this.name = words[0];
    this.parameters = builder.build();
  }

  OutputStream compressor(OutputStream sink) throws IOException {
    return switch (name) {
      case HUFF -> new HuffCompressorOutputStream(sink, parameters);
      case JDK_HUFFMAN ->
          new DeflaterOutputStream(sink, huffmanOnly(), JDK_BUFFER) {
            @Override
            public void close() throws IOException {
              super.close();
              def.end();
            }
          };
      case GZIP -> new GZIPOutputStream(sink, JDK_BUFFER);
      case ZSTD -> new ZstdOutputStreamNoFinalizer(sink, 3);
      case LZ4 -> new LZ4FrameOutputStream(sink, LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB);
      default -> throw new IllegalArgumentException(name);
    };
  }

  InputStream decompressor(InputStream source) throws IOException {
    return switch (name) {
      case HUFF -> new HuffCompressorInputStream(source, false, parameters);
      case JDK_HUFFMAN ->
          new InflaterInputStream(source, new Inflater(true), JDK_BUFFER) {
            @Override
            public void close() throws IOException {
              super.close();
              inf.end();
            }
          };
      case GZIP -> new GZIPInputStream(source, JDK_BUFFER);
      case ZSTD -> new ZstdInputStreamNoFinalizer(source);
      case LZ4 -> new LZ4FrameInputStream(source);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Raw deflate: it has no framing and no checksum to pay for. */
  static Deflater huffmanOnly() {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    deflater.setStrategy(Deflater.HUFFMAN_ONLY);
    return deflater;
  }

  byte[] compress(byte[] data) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = compressor(sink)) {
      out.write(data);
    }
    return sink.toByteArray();
  }
}
