package io.huffcodec;

import io.huffcodec.container.buffer.BufferCall;
import io.huffcodec.container.buffer.BufferDecoder;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.bits.Buffers;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Decompresses arrays and buffers in one call. The source must be one or more whole huff members,
 * and nothing else. Bad input gives a {@link HuffException}, and leaves zeros wherever the call had
 * written.
 *
 * <p>An instance keeps its scratch space, so reuse it: for data of the default effort it then
 * allocates nothing but the arrays that it returns. It always answers as a new one would, whatever
 * it has read or refused before, and the limits of the parameters hold for each call. A call never
 * changes its source, and touches no target outside the given range.
 *
 * <p>An instance is for one thread at a time, and does all its work on that thread. A call made
 * during another throws {@link IllegalStateException}, and does not harm that other call.
 *
 * <pre>{@code
 * HuffParameters guarded = HuffParameters.builder().outputLimit(1 << 20).build();
 * byte[] message = new HuffDecompressor(guarded).decompress(packed);
 * }</pre>
 *
 * @since 1.1.0
 */
public final class HuffDecompressor {
  private final BufferDecoder decoder;

  /** Makes a decompressor with no table and no limits. */
  public HuffDecompressor() {
    this(HuffParameters.DEFAULT);
  }

  /**
   * Makes a decompressor.
   *
   * @param parameters the table and limits to use; their threads are not used
   */
  public HuffDecompressor(HuffParameters parameters) {
    this.decoder = new BufferDecoder(parameters.decoder);
  }

  /**
   * Returns the decoded length, from the heads of the blocks. Nothing is decoded.
   *
   * @param source the compressed bytes
   * @return the count of bytes that they stand for
   * @throws IOException a {@link HuffException}, if the heads are not valid or pass the output
   *     limit
   */
  public long decompressedLength(byte[] source) throws IOException {
    return decompressedLength(source, 0, source.length);
  }

  /**
   * Does the same for a range of an array.
   *
   * @param source holds the compressed bytes
   * @param offset where they start
   * @param length how many there are
   * @return the count of bytes that they stand for
   * @throws IOException a {@link HuffException}, if the heads are not valid or pass the output
   *     limit
   */
  public long decompressedLength(byte[] source, int offset, int length) throws IOException {
    try (BufferCall call = decoder.begin()) {
      call.source.aim(source, offset, length);
      return decoder.decodedLength();
    }
  }

  /**
   * Does the same for what remains of a buffer, and leaves its position as it is.
   *
   * @param source the compressed bytes
   * @return the count of bytes that they stand for
   * @throws IOException a {@link HuffException}, if the heads are not valid or pass the output
   *     limit
   */
  public long decompressedLength(ByteBuffer source) throws IOException {
    try (BufferCall call = decoder.begin()) {
      call.source.aim(source);
      return decoder.decodedLength();
    }
  }

  /**
   * Decompresses an array to a new one. Its length is first checked against the memory and output
   * limits, so set one of them for input that you do not trust.
   *
   * @param source the compressed bytes
   * @return the decoded bytes
   * @throws IOException a {@link HuffException}, if the input is not valid or passes a limit
   */
  public byte[] decompress(byte[] source) throws IOException {
    try (BufferCall call = decoder.begin()) {
      call.source.aim(source, 0, source.length);
      return decoder.decodeToArray();
    }
  }

  /**
   * Decompresses a range of an array into a range of another.
   *
   * @param source holds the compressed bytes
   * @param offset where they start
   * @param length how many there are
   * @param target receives the decoded bytes
   * @param targetOffset where they start
   * @param targetLength the room for them
   * @return the count of decoded bytes
   * @throws IOException a {@link HuffException}; if the room is too small, a {@link
   *     HuffLimitException}
   * @throws IllegalArgumentException if the ranges overlap
   */
  public int decompress(
      byte[] source, int offset, int length, byte[] target, int targetOffset, int targetLength)
      throws IOException {
    try (BufferCall call = decoder.begin()) {
      call.source.aim(source, offset, length);
      call.target.aim(target, targetOffset, targetLength);
      return decoder.decodeToTarget();
    }
  }

  /**
   * Decompresses what remains of a buffer into another, and advances both. After a failure, neither
   * has moved. Either may be direct, and the source may be read-only. They must not share memory.
   * If they do, the call gives the right bytes or throws, and may have written over the source.
   *
   * @param source the compressed bytes
   * @param target receives the decoded bytes
   * @return the count of decoded bytes
   * @throws IOException a {@link HuffException}; if the target has too little room, a {@link
   *     HuffLimitException}
   * @throws IllegalArgumentException if the target is found to overlap the source
   * @throws java.nio.ReadOnlyBufferException if the target is read-only
   */
  public int decompress(ByteBuffer source, ByteBuffer target) throws IOException {
    try (BufferCall call = decoder.begin()) {
      call.source.aim(source);
      call.target.aim(target);
      int written = decoder.decodeToTarget();
      Buffers.base(source).position(source.limit());
      Buffers.base(target).position(target.position() + written);
      return written;
    }
  }
}
