package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.huffman.payload.PayloadDecoder;
import io.huffcodec.model.ranges.Front;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import io.huffcodec.support.report.SegmentReport;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns bodies into checked bytes. It holds the scratch space for that, and so serves one thread.
 */
public final class BodyDecoder {
  private final BitReader in = new BitReader();
  private final Checksum checksum = new Checksum();
  private final SegmentDecoder segments;
  private final MemoryBudget budget;
  private final Account blockMemory;

  /** The budget covers the scratch space, and the buffers and window of the block at hand. */
  public BodyDecoder(
      DecoderSettings settings, MemoryBudget whole, @Nullable Consumer<SegmentReport> observer) {
    this.budget = whole.newLimitedPart();
    this.blockMemory = budget.newAccount();
    this.segments = new SegmentDecoder(settings.user().trained, budget, observer);
  }

  /** Claims a block's buffers and window, in place of the last. The scratch space makes way. */
  void makeRoom(long bytes, BlockHead head) throws HuffLimitException {
    blockMemory.release();
    if (!budget.hasRoom(bytes)) {
      segments.dropScratch();
    }
    if (!budget.hasRoom(bytes)) {
      throw budget.refusal(ReaderMemory.likelyBytes(bytes, head.reach), head.position);
    }
    blockMemory.claim(bytes, head.position);
  }

  boolean hasClaims() {
    return budget.hasClaims();
  }

  /** Lets go of all memory and its claims. */
  void dropMemory() {
    blockMemory.release();
    segments.dropScratch();
  }

  /** Tells whether {@link #decode} can fill the range of an array that starts at an index. */
  static boolean reaches(BlockHead head, int start) {
    return start <= PayloadDecoder.MAX_TARGET_END - head.size;
  }

  /** Tells whether {@link #decode} can take a body at an index of an array, and not change it. */
  static boolean canReadInPlace(BlockHead head, byte[] source, int index) {
    int room = Math.min(source.length - Bytes.SLACK, BitReader.MAX_END);
    return !head.isMasked() && head.bodyLength <= room - index;
  }

  /**
   * Decodes and checks a block. If that fails in any way, it leaves zeros in the target.
   *
   * @param source has the body at {@code index} and {@link Bytes#SLACK} bytes after it. The body is
   *     unmasked in place. For a stored block it may be the target too. A block that {@link
   *     BlockHead#isRestoredOverBody} ends up at its start.
   * @param origin where the history starts in the target, which is {@code start} if there is none
   */
  void decode(BlockBuffer block, byte[] source, int index, byte[] target, int origin, int start)
      throws HuffException {
    BlockHead head = block.head();
    boolean checked = false;
    try {
      Marker.unmask(source, index, head.bodyLength, head.firstMasked, head.bodyPosition);
      if (!head.stored) {
        int front = head.frontLength;
        segments.isVersion1 = head.version < Marker.VERSION;
        in.reset(source, index + front, head.bodyLength - front, head.bodyPosition + front);
        segments.readBlock(in, block.dictionary, target, origin, start, start + head.size);
        if (in.position() != in.limit()) {
          throw in.corrupt("block has bytes after its last segment");
        }
      } else if (source != target) {
        System.arraycopy(source, index, target, start, head.size);
      }
      byte[] own = head.isRestoredOverBody() ? source : target;
      int ownStart = head.isRestoredOverBody() ? 0 : start;
      if (head.isPrepared()) {
        Front front = readFront(FrontPlace.of(head), source, index);
        if (head.isRestoredOverBody()) {
          System.arraycopy(target, start, own, ownStart, head.size);
        }
        front.restore(own, ownStart);
      }
      check(block, own, ownStart);
      checked = true;
    } finally {
      // The body is about to be replaced, perhaps by a larger one.
      in.reset(Empty.BYTES, 0, 0);
      if (!checked) {
        Arrays.fill(target, start, start + head.size, (byte) 0);
      }
    }
  }

  /** Decodes and checks a front that lies at an index. It is valid until the next call. */
  Front readFront(FrontPlace place, byte[] source, int index) throws HuffException {
    in.reset(source, index, place.length(), place.position());
    segments.isVersion1 = false;
    ByteBuffer front = segments.readFront(in);
    if (in.position() != in.limit()) {
      throw in.corrupt("front has bytes after its last segment");
    }
    if (checksum.of(front.array(), front.arrayOffset(), front.limit()) != place.checksum()) {
      throw new HuffCorruptException("front fails its checksum", place.position());
    }
    return new Front(front.array(), front.limit(), place.blockSize(), place.position());
  }

  private void check(BlockBuffer block, byte[] decoded, int start) throws HuffCorruptException {
    BlockHead head = block.head();
    if (!checksum.passes(decoded, start, head.size, head.version, head.checksum ^ block.binding)) {
      boolean mayBeOther = block.binding != 0 || block.dictionary.isRaw();
      String doubt =
          mayBeOther ? "; it is damaged, or needs another dictionary of the same id" : "";
      throw new HuffCorruptException("block fails its checksum" + doubt, head.position);
    }
  }
}
