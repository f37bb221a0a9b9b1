package io.huffcodec.container.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.ranges.Front;
import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.finding.RangeFinder;
import io.huffcodec.segment.choosing.ModelCheck;
import java.util.Arrays;
import java.util.List;

/** Prepares a writer's blocks, in their order, before they enter the window. */
final class Preparer {
  /** Shorter blocks, as flushes make them, would not repay a front each. */
  private static final int MIN_BLOCK_SIZE = 32 << 10;

  private final RangeFinder finder = new RangeFinder();
  private final Checksum checksum = new Checksum();
  private int sizeBefore;

  /** Prepares the copy of a block, whose own bytes are those of {@code data} from {@code start}. */
  void prepare(byte[] data, int start, OutgoingBlock block) {
    int size = block.head.size;
    List<Range> ranges = finder.find(block.data, block.start, block.start + size);
    // A short last block has a front too, or a listing would have to decode its group.
    boolean isShort = Math.max(size, sizeBefore) < MIN_BLOCK_SIZE;
    sizeBefore = size;
    if (isShort || ranges.isEmpty()) {
      return;
    }
    block.head.checksum = checksum.of(data, start, size);
    block.listLength = Front.prepare(ranges, block.data, block.start, size, block.front);
    if (!comesBack(data, start, block)) {
      ModelCheck.reportMismatch();
      System.arraycopy(data, start, block.data, block.start, size);
      block.front.seek(0);
    }
  }

  private static boolean comesBack(byte[] data, int start, OutgoingBlock block) {
    int size = block.head.size;
    // The body is not yet in use.
    block.body.seek(0);
    block.body.writeBytes(block.data, block.start, size);
    try {
      new Front(block.front.array(), block.front.position(), size, 0)
          .restore(block.body.array(), 0);
    } catch (HuffException refused) {
      return false;
    }
    return Arrays.equals(block.body.array(), 0, size, data, start, start + size);
  }
}
