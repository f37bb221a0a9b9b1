package io.huffcodec.segment.choosing;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.matches.Deals;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.segment.DealtSegment;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes what a model has made, as a reader would, and compares it with the input. A mistake in a
 * model then costs some size, and no data. It serves one thread.
 */
public final class ModelCheck {
  private interface Reading {
    boolean agrees(SegmentDecoder decoder) throws HuffException;
  }

  private final Runnable onMismatch;
  private final BitReader in = new BitReader();
  private @Nullable SegmentDecoder decoder;
  private byte[] decoded = Empty.BYTES;

  ModelCheck() {
    this(ModelCheck::reportMismatch);
  }

  /** Fails an assertion, and so any test. Where assertions are off, the writer goes on. */
  public static void reportMismatch() {
    assert false : "a model's output does not decode to its input";
  }

  ModelCheck(Runnable onMismatch) {
    this.onMismatch = onMismatch;
  }

  /** Checks the segments that {@code out} holds from {@code mark} on, which need no history. */
  boolean passes(BitWriter out, int mark, byte[] data, int start, int end) {
    return check(
        out,
        mark,
        end - start,
        reader -> {
          reader.readBlock(in, decoded, 0, end - start);
          return in.position() == in.limit()
              && Arrays.equals(decoded, 0, end - start, data, start, end);
        });
  }

  /** Checks what dealing has done to the sequences of a segment of {@code length} bytes. */
  boolean passes(BitWriter out, int mark, MatchSequences found, Deals deals, int length) {
    return check(
        out, mark, length, reader -> DealtSegment.holds(in, reader, found, deals, decoded));
  }

  private boolean check(BitWriter out, int mark, int length, Reading reading) {
    if (decoded.length < length + Bytes.SLACK) {
      decoded = new byte[ClaimedBuffer.capacityFor(length)];
    }
    if (decoder == null) {
      decoder = new SegmentDecoder(null, new MemoryBudget(MemoryBudget.MOST_KIB), null);
    }
    out.reserve(0);
    in.reset(out.array(), mark, out.position() - mark, 0);
    try {
      if (reading.agrees(decoder)) {
        return true;
      }
    } catch (HuffException refused) {
      decoder = null;
    } finally {
      in.reset(Empty.BYTES, 0, 0);
    }
    onMismatch.run();
    return false;
  }
}
