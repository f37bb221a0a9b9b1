package io.huffcodec.cli.decoding;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.EndianUtils;

/**
 * gzip data without its headers' extra fields. gzip skips those, but Commons Compress refuses one
 * that is not made of subfields.
 */
final class GzipInput extends BufferedInputStream {
  private static final int HEADER_BYTES = 10;
  private static final int FLAGS_OFFSET = 3;
  private static final int FEXTRA = 4;

  private GzipInput(InputStream in) {
    super(in);
  }

  static InputStream decode(InputStream in) throws IOException {
    GzipInput input = new GzipInput(in);
    input.dropExtraField();
    return GzipCompressorInputStream.builder()
        .setInputStream(input)
        .setDecompressConcatenated(true)
        .setOnMemberEnd(member -> input.dropExtraField())
        .get();
  }

  /** Moves the next header's fixed part up to what follows its extra field. */
  private void dropExtraField() throws IOException {
    mark(HEADER_BYTES + Short.BYTES + 0xFFFF);
    byte[] header = readNBytes(HEADER_BYTES);
    if (!GzipCompressorInputStream.matches(header, header.length)
        || header.length < HEADER_BYTES
        || (header[FLAGS_OFFSET] & FEXTRA) == 0) {
      reset();
      return;
    }
    skipNBytes(EndianUtils.readSwappedUnsignedShort(this));
    header[FLAGS_OFFSET] ^= FEXTRA;
    pos -= HEADER_BYTES;
    System.arraycopy(header, 0, buf, pos, HEADER_BYTES);
  }
}
