package io.huffcodec.bench;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import io.airlift.compress.zstd.ZstdInputStream;
import io.airlift.compress.zstd.ZstdOutputStream;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorOutputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** huff and its peers, each through the streams that its Java users would pick. */
final class Codec {
  static final String HUFF = "huff";
  static final String JDK_HUFFMAN = "jdk-huffman";
  static final String GZIP = "gzip-6";
  static final String ZSTD = "zstd-3";
  static final String LZ4_JAVA = "lz4-java";
  static final String AIRCOMPRESSOR_ZSTD = "aircompressor-zstd";
  static final String COMMONS_LZ4 = "commons-lz4";
  static final String COMMONS_SNAPPY = "commons-snappy";
  static final String XZ = "xz-6";
  static final String STRONG_ZSTD = "zstd-19";

  private static final String NATIVE_BZIP2 = "bzip2-9";
  private static final String COMMONS_BZIP2 = "commons-bzip2-9";

  /** The two give nearly the same sizes, but the command is the faster. */
  static final String BZIP2 = Bzip2Command.isInstalled() ? NATIVE_BZIP2 : COMMONS_BZIP2;

  private static final String ONE_SHOT = "one-shot";
  private static final String SAMPLES = "samples=";
  private static final Pattern ZSTD_LEVEL = Pattern.compile("zstd-(-?\\d+)(-long)?");

  /** The reach of {@code zstd --long}, as a power of two. */
  private static final int ZSTD_LONG_WINDOW = 27;

  /** The JDK's default of 512 bytes would hold its native coders back. */
  private static final int JDK_BUFFER = 64 * 1024;

  private interface Wrapper<T> {
    T around(T stream) throws IOException;
  }

  private record Streams(Wrapper<OutputStream> compressor, Wrapper<InputStream> decompressor) {}

  private final String name;
  private final List<String> words;
  private final Streams streams;

  /**
   * Takes a peer's name, a name that huff's factory knows, such as "huff-6", or "huff" and options,
   * as in "huff -9" or "huff -T2 planes:4".
   */
  Codec(String name) {
    this.name = name;
    words = List.of(name.split(" ", -1));
    if (isPeer(name)) {
      streams = peer(name);
    } else {
      streams = words.get(0).equals(HUFF) ? huff(parameters()) : fromFactory(name);
    }
  }

  static boolean isPeer(String name) {
    return !name.startsWith(HUFF);
  }

  /** A wrong name must fail before the others have spent their time warming up. */
  static void requireKnown(List<String> names) throws IOException {
    for (String name : names) {
      new Codec(name).compress(new byte[1]);
    }
  }

  /** Tells whether it is huff through the calls on arrays, and not through the streams. */
  boolean isOneShot() {
    return words.contains(ONE_SHOT);
  }

  HuffParameters parameters() {
    HuffParameters.Builder builder = HuffParameters.builder();
    for (String option : words.subList(1, words.size())) {
      if (option.startsWith("-T")) {
        builder.threads(Integer.parseInt(option.substring(2)));
      } else if (option.startsWith("-")) {
        builder.effort(Integer.parseInt(option.substring(1)));
      } else if (option.startsWith(SAMPLES)) {
        builder.samples(SampleFormat.parse(option.substring(SAMPLES.length())));
      } else if (option.equals("archive")) {
        builder.archive(true);
      } else if (option.equals("long")) {
        builder.history(1 << ZSTD_LONG_WINDOW).memoryLimitKiB(Integer.MAX_VALUE);
      } else if (option.equals("lanes")) {
        builder.layout(PayloadLayout.LANES);
      } else if (!option.equals(ONE_SHOT)) {
        builder.alphabet(Alphabet.parse(option));
      }
    }
    return builder.build();
  }

  private static Streams huff(HuffParameters parameters) {
    return new Streams(
        sink -> new HuffCompressorOutputStream(sink, parameters),
        source -> new HuffCompressorInputStream(source, false, parameters));
  }

  private static Streams fromFactory(String name) {
    HuffCompressorStreamFactory factory = new HuffCompressorStreamFactory();
    return new Streams(
        sink -> factory.createCompressorOutputStream(name, sink),
        source -> factory.createCompressorInputStream(name, source));
  }

  private static Streams peer(String name) {
    Matcher zstd = ZSTD_LEVEL.matcher(name);
    if (zstd.matches()) {
      int level = Integer.parseInt(zstd.group(1));
      boolean isLong = zstd.group(2) != null;
      return new Streams(
          sink -> {
            var out = new ZstdOutputStreamNoFinalizer(sink, level).setChecksum(true);
            return isLong ? out.setLong(ZSTD_LONG_WINDOW) : out;
          },
          ZstdInputStreamNoFinalizer::new);
    }
    return switch (name) {
      case JDK_HUFFMAN -> new Streams(Codec::rawDeflate, Codec::rawInflate);
      case GZIP ->
          new Streams(
              sink -> new GZIPOutputStream(sink, JDK_BUFFER),
              source -> new GZIPInputStream(source, JDK_BUFFER));
      case LZ4_JAVA ->
          new Streams(
              sink -> new LZ4FrameOutputStream(sink, LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB),
              LZ4FrameInputStream::new);
      case AIRCOMPRESSOR_ZSTD -> new Streams(ZstdOutputStream::new, ZstdInputStream::new);
      case COMMONS_LZ4 ->
          new Streams(FramedLZ4CompressorOutputStream::new, FramedLZ4CompressorInputStream::new);
      case COMMONS_SNAPPY ->
          new Streams(
              FramedSnappyCompressorOutputStream::new, FramedSnappyCompressorInputStream::new);
      case NATIVE_BZIP2 -> new Streams(Bzip2Command::compressor, Bzip2Command::decompressor);
      case COMMONS_BZIP2 ->
          new Streams(BZip2CompressorOutputStream::new, BZip2CompressorInputStream::new);
      case XZ ->
          new Streams(sink -> new XZOutputStream(sink, new LZMA2Options(6)), XZInputStream::new);
      default ->
          throw new IllegalArgumentException(
              "no codec is named "
                  + name
                  + "; there are "
                  + List.of(
                      HUFF,
                      "huff-N",
                      "zstd-N",
                      "zstd-N-long",
                      JDK_HUFFMAN,
                      GZIP,
                      LZ4_JAVA,
                      AIRCOMPRESSOR_ZSTD,
                      COMMONS_LZ4,
                      COMMONS_SNAPPY,
                      NATIVE_BZIP2,
                      COMMONS_BZIP2,
                      XZ));
    };
  }

  /** The time that Commons Compress's LZ4 encoder takes grows faster than its input. */
  boolean canTakeMinutes() {
    return name.equals(COMMONS_LZ4);
  }

  /** These spend their time in native code, and are so slow that warming up would take long. */
  boolean isSlowAndNative() {
    return name.equals(STRONG_ZSTD) || name.equals(NATIVE_BZIP2);
  }

  OutputStream compressor(OutputStream sink) throws IOException {
    return streams.compressor().around(sink);
  }

  InputStream decompressor(InputStream source) throws IOException {
    return streams.decompressor().around(source);
  }

  private static OutputStream rawDeflate(OutputStream sink) {
    return new DeflaterOutputStream(sink, huffmanOnly(), JDK_BUFFER) {
      @Override
      public void close() throws IOException {
        super.close();
        def.end();
      }
    };
  }

  private static InputStream rawInflate(InputStream source) {
    return new InflaterInputStream(source, new Inflater(true), JDK_BUFFER) {
      @Override
      public void close() throws IOException {
        super.close();
        inf.end();
      }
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
