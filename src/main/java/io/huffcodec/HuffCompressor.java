package io.huffcodec;

import io.huffcodec.buffer.BufferEncoder;
import java.nio.ByteBuffer;

/**
 * Compresses arrays and buffers in one call, each to one ordinary huff member. The bytes are those
 * that {@link HuffCompressorOutputStream} writes with the same parameters and no flush.
 *
 * <p>An instance keeps its scratch space, so reuse it: at the default effort it then allocates
 * nothing but the arrays that it returns. It is for one thread at a time, and does all its work on
 * that thread. A call never changes its source, and touches no target outside the given range.
 */
public final class HuffCompressor {
  private final BufferEncoder encoder;

  /** Makes a compressor with the default parameters. */
  public HuffCompressor() {
    this(HuffParameters.DEFAULT);
  }

  /**
   * Makes a compressor.
   *
   * @param parameters how to compress; their threads are not used
   */
  public HuffCompressor(HuffParameters parameters) {
    this.encoder = new BufferEncoder(parameters.encoder);
  }

  /**
   * Returns a size of target that is always enough. With the default parameters, it is the length
   * plus 42 bytes, and 37 more for each 256 KiB.
   *
   * @param length the count of bytes to compress
   * @return the most bytes that they can take
   * @throws IllegalArgumentException if the length is negative, or the result too large for an
   *     array
   */
  public int maxCompressedLength(int length) {
    return encoder.maxLength(length);
  }

  /**
   * Compresses an array to a new one.
   *
   * @param source the bytes
   * @return the member
   */
  public byte[] compress(byte[] source) {
    try {
      encoder.source.aim(source, 0, source.length);
      return encoder.encodeToArray();
    } finally {
      encoder.release();
    }
  }

  /**
   * Compresses a range of an array into a range of another.
   *
   * @param source holds the bytes
   * @param offset where they start
   * @param length how many there are
   * @param target receives the member
   * @param targetOffset where it starts
   * @param targetLength the room for it
   * @return the length of the member
   * @throws IllegalArgumentException if the room is too small, which may leave a part of the member
   *     there; or if the ranges overlap
   */
  public int compress(
      byte[] source, int offset, int length, byte[] target, int targetOffset, int targetLength) {
    try {
      encoder.source.aim(source, offset, length);
      encoder.target.aim(target, targetOffset, targetLength);
      return encoder.encodeToTarget();
    } finally {
      encoder.release();
    }
  }

  /**
   * Compresses what remains of a buffer into another, and advances both. After a failure, neither
   * has moved. Either may be direct, and the source may be read-only. They must not share memory.
   *
   * @param source the bytes
   * @param target receives the member
   * @return the length of the member
   * @throws IllegalArgumentException if the target has too little room
   * @throws java.nio.ReadOnlyBufferException if the target is read-only
   */
  public int compress(ByteBuffer source, ByteBuffer target) {
    try {
      encoder.source.aim(source);
      encoder.target.aim(target);
      int written = encoder.encodeToTarget();
      source.position(source.limit());
      target.position(target.position() + written);
      return written;
    } finally {
      encoder.release();
    }
  }
}
