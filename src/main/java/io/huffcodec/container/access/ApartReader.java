package io.huffcodec.container.access;

import io.huffcodec.container.frame.FrontPlace;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.ranges.Front;
import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.RangeKind;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Serves the bytes that stand apart in a block, from its front alone. */
final class ApartReader {
  final FrontPlace place;
  private final Front front;

  /** The range that the front stands at, or null after the last. */
  private @Nullable Range range;

  /** Where the range before that ends. */
  private int passed;

  ApartReader(FrontPlace place, Front front) throws HuffException {
    this.place = place;
    this.front = front;
    this.range = front.next();
  }

  /**
   * Returns the bytes from an index in the block to the end of their range, if they stand apart.
   */
  @Nullable ByteBuffer bytesFrom(int index) throws HuffException {
    if (index < passed) {
      front.rewind();
      passed = 0;
      range = front.next();
    }
    for (; range != null && range.end() <= index; range = front.next()) {
      passed = range.end();
    }
    return range != null && range.kind() == RangeKind.APART && range.start() <= index
        ? front.apartFrom(index)
        : null;
  }
}
