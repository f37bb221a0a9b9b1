import org.jspecify.annotations.NullMarked;

/** The huff compression format, as an Apache Commons Compress plugin. */
@NullMarked
@SuppressWarnings("requires-automatic") // Tika has a fixed module name, but no descriptor.
module io.huffcodec {
  requires transitive org.apache.commons.compress;
  requires org.apache.commons.io;
  requires static info.picocli;
  requires static org.apache.tika.core;
  requires static org.jspecify;

  exports io.huffcodec;
  exports io.huffcodec.format;
  exports io.huffcodec.hadoop;
  exports io.huffcodec.tika;

  provides org.apache.commons.compress.compressors.CompressorStreamProvider with
      io.huffcodec.HuffCompressorStreamProvider;
}
