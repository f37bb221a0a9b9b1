package io.huffcodec;

import io.huffcodec.container.buffer.BufferCall;
import io.huffcodec.container.buffer.BufferEncoder;
import io.huffcodec.support.bits.Buffers;
import java.nio.ByteBuffer;

/**
 * Compresses arrays and buffers in one call, each to one ordinary huff member. The bytes are those
 * that {@link HuffCompressorOutputStream} writes with the same parameters and no flush.
 *
 * <p>An instance keeps its scratch space, so reuse it: at the default effort it then allocates
 * nothing but the arrays that it returns. A call that fails in any way leaves nothing behind for
 * the next. A call never changes its source, and touches no target outside the given range.
 *
 * <p>An instance is for one thread at a time, and does all its work on that thread. A call made
 * during another throws {@link IllegalStateException}, and does not harm that other call.
 *
 * <pre>{@code
 * HuffCompressor compressor = new HuffCompressor();
 * byte[] packed = compressor.compress(message);
 * }</pre>
 *
 * @since 1.1.0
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
    try (BufferCall call = encoder.begin()) {
      call.source.aim(source, 0, source.length);
      return encoder.encodeToArray();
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
    try (BufferCall call = encoder.begin()) {
      call.source.aim(source, offset, length);
      call.target.aim(target, targetOffset, targetLength);
      return encoder.encodeToTarget();
    }
  }

  /**
   * Compresses what remains of a buffer into another, and advances both. After a failure, neither
   * has moved. Either may be direct, and the source may be read-only. They must not share memory.
   * If they do, the call gives the right bytes or throws, and may have written over the source.
   *
   * @param source the bytes
   * @param target receives the member
   * @return the length of the member
   * @throws IllegalArgumentException if the target has too little room, or is found to overlap the
   *     source
   * @throws java.nio.ReadOnlyBufferException if the target is read-only
   */
  public int compress(ByteBuffer source, ByteBuffer target) {
    try (BufferCall call = encoder.begin()) {
      call.source.aim(source);
      call.target.aim(target);
      int written = encoder.encodeToTarget();
      Buffers.base(source).position(source.limit());
      Buffers.base(target).position(target.position() + written);
      return written;
    }
  }
}
