package io.huffcodec.block;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bytes;
import io.huffcodec.format.HuffException;
import io.huffcodec.payload.FourStreamDecoder;
import io.huffcodec.segment.MemoryBudget;
import io.huffcodec.segment.SegmentReport;
import io.huffcodec.trained.TrainedCode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one block's segments back into its bytes, which the caller must still check. */
public final class BlockDecoder {
  /** The output of a block must end at or before this index of its array. */
  public static final int MAX_TARGET_END = FourStreamDecoder.MAX_TARGET_END;

  private final BitReader in = new BitReader();
  private final MemoryBudget budget;
  private final @Nullable Consumer<SegmentReport> observer;
  private final SimpleSegmentReader simple;
  private @Nullable AlphabetSegmentReader alphabets;

  public BlockDecoder(
      @Nullable TrainedCode trained,
      MemoryBudget budget,
      @Nullable Consumer<SegmentReport> observer) {
    this.budget = budget;
    this.observer = observer;
    this.simple = new SimpleSegmentReader(trained, observer);
  }

  /**
   * Fills {@code out} from {@code start} to {@code end}, and touches nothing else of it.
   *
   * @param body the segments, with {@link Bytes#SLACK} bytes to spare
   * @param origin the body's offset in the whole input, for errors
   */
  public void decode(byte[] body, int bodyLength, long origin, byte[] out, int start, int end)
      throws HuffException {
    in.reset(body, bodyLength, origin);
    for (int next = start; next < end; ) {
      int kind = in.readByte();
      int room = end - next;
      next +=
          switch (kind) {
            case SegmentKind.BITS -> alphabets().readBits(in, out, next, room);
            case SegmentKind.WORDS -> alphabets().readWords(in, out, next, room);
            case SegmentKind.PLANES -> alphabets().readPlanes(in, out, next, room);
            default -> simple.readOne(kind, in, out, next, room, "");
          };
    }
    if (in.position() != bodyLength) {
      throw in.corrupt("block has bytes after its last segment");
    }
  }

  private AlphabetSegmentReader alphabets() {
    if (alphabets == null) {
      alphabets = new AlphabetSegmentReader(simple, budget, observer);
    }
    return alphabets;
  }
}
