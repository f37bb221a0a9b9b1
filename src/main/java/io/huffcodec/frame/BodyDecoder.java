package io.huffcodec.frame;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.payload.PayloadDecoder;
import io.huffcodec.report.SegmentReport;
import io.huffcodec.segment.SegmentDecoder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Turns bodies into checked bytes. It holds the scratch space for that, and so serves one thread.
 */
public final class BodyDecoder {
  private final BitReader in = new BitReader();
  private final CRC32C crc = new CRC32C();
  private final SegmentDecoder segments;

  public BodyDecoder(
      DecoderSettings settings, MemoryBudget budget, @Nullable Consumer<SegmentReport> observer) {
    this.segments = new SegmentDecoder(settings.trained(), budget, observer);
  }

  /** Tells whether {@link #decode} can fill the range of an array that starts at an index. */
  public static boolean reaches(BlockHead head, int start) {
    return start <= PayloadDecoder.MAX_TARGET_END - head.size;
  }

  /** Tells whether {@link #decode} can take a body at an index of an array, and not change it. */
  public static boolean canReadInPlace(BlockHead head, byte[] source, int index) {
    int room = Math.min(source.length - Bytes.SLACK, BitReader.MAX_END);
    return !head.isMasked() && head.bodyLength <= room - index;
  }

  /** Unmasks and checks the body of a stored block, which is then its bytes. */
  void checkStored(BlockHead head, byte[] body) throws HuffException {
    Marker.unmask(body, 0, head.bodyLength, head.firstMasked, head.bodyPosition);
    check(head, body, 0);
  }

  /**
   * Decodes and checks a coded block. If that fails in any way, it leaves zeros in the target.
   *
   * @param source has the body at {@code index} and {@link Bytes#SLACK} bytes after it. The body is
   *     unmasked in place.
   */
  public void decode(BlockHead head, byte[] source, int index, byte[] target, int start)
      throws HuffException {
    Marker.unmask(source, index, head.bodyLength, head.firstMasked, head.bodyPosition);
    boolean checked = false;
    try {
      in.reset(source, index, head.bodyLength, head.bodyPosition);
      segments.readBlock(in, target, start, start + head.size);
      if (in.position() != in.limit()) {
        throw in.corrupt("block has bytes after its last segment");
      }
      check(head, target, start);
      checked = true;
    } finally {
      // The body is about to be replaced, perhaps by a larger one.
      in.reset(Empty.BYTES, 0, 0);
      if (!checked) {
        Arrays.fill(target, start, start + head.size, (byte) 0);
      }
    }
  }

  private void check(BlockHead head, byte[] decoded, int start) throws HuffCorruptException {
    if (Bytes.crc32c(crc, decoded, start, head.size) != head.checksum) {
      throw new HuffCorruptException("block fails its checksum", head.position);
    }
  }
}
