package io.huffcodec.segment;

import io.huffcodec.format.PayloadLayout;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.segment.SegmentPlanner.Span;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes bytes as stored, run and bytes segments, wherever a plan says that the code changes. */
public final class SequenceWriter {
  private final SegmentPlanner planner;
  private final @Nullable SampledPlanner sampler;
  private final BytesSegment.Writer bytes;

  public SequenceWriter(WritingStyle style) {
    this.planner = new SegmentPlanner(!style.forcesCoding());
    this.sampler = style.layout() == PayloadLayout.LANES ? new SampledPlanner() : null;
    this.bytes = new BytesSegment.Writer(style);
  }

  /** Returns the most that a reader claims for any sequence. */
  public static List<Claim> readerClaims() {
    return BytesSegment.largestClaims();
  }

  /** Returns this writer, fixed to one grain. */
  public ByteSequenceWriter at(Grain grain) {
    return (data, start, end, out) -> write(data, start, end, grain, out);
  }

  /** Returns a writer that tries the fast grain and the fine one, and keeps the smaller result. */
  public ByteSequenceWriter atBestGrain() {
    return at(Grain.FAST).orIfShorter(at(Grain.FINE));
  }

  public void write(byte[] data, int start, int end, Grain grain, BitWriter out) {
    int counted = start;
    if (sampler != null && grain != Grain.FINE) {
      for (int from = start, to; 8L * (end - from) > Layout.MIN_LANE_BITS; from = to) {
        to = sampler.next(data, from, end);
        if (sampler.suitsLanes()) {
          writeCounted(data, counted, from, grain, out);
          sampler.complete(data, from, to);
          counted = bytes.tryWrite(data, from, to, sampler.counts, false, out) ? to : from;
        }
      }
    }
    writeCounted(data, counted, end, grain, out);
  }

  private void writeCounted(byte[] data, int start, int end, Grain grain, BitWriter out) {
    for (int from = start, to; from < end; from = to) {
      Span span = planner.next(data, from, end, grain);
      to = span.end;
      boolean coded =
          !span.noise
              && (RunSegment.tryWrite(data, from, to, span.counts, out)
                  || bytes.tryWrite(data, from, to, span.counts, true, out));
      if (!coded) {
        StoredSegment.write(data, from, to, out);
      }
    }
  }
}
