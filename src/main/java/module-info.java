import org.jspecify.annotations.NullMarked;

/** The huff compression format, as an Apache Commons Compress plugin. */
@NullMarked
module io.huffcodec {
  requires transitive org.apache.commons.compress;
  requires org.apache.commons.io;
  requires static info.picocli;
  requires static org.jspecify;

  exports io.huffcodec;
  exports io.huffcodec.format;
  exports io.huffcodec.hadoop;

  provides org.apache.commons.compress.compressors.CompressorStreamProvider with
      io.huffcodec.HuffCompressorStreamProvider;
}
