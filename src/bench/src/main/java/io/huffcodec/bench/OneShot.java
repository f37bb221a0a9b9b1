package io.huffcodec.bench;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import java.io.IOException;
import java.util.Arrays;

/** The calls on arrays, with a target that is kept from call to call. */
final class OneShot {
  private final HuffCompressor compressor;
  private final HuffDecompressor decompressor;
  private final byte[] target;
  private int length;

  OneShot(HuffParameters parameters, int plainBytes) {
    compressor = new HuffCompressor(parameters);
    decompressor = new HuffDecompressor(parameters);
    target = new byte[compressor.maxCompressedLength(plainBytes)];
  }

  int encode(byte[] plain) {
    length = compressor.compress(plain, 0, plain.length, target, 0, target.length);
    return length;
  }

  byte[] latestEncoded() {
    return Arrays.copyOf(target, length);
  }

  int decode(byte[] compressed, byte[] restored) throws IOException {
    return decompressor.decompress(compressed, 0, compressed.length, restored, 0, restored.length);
  }
}
