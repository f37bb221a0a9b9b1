package io.huffcodec.segment;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.segment.SegmentPlanner.Stretch;

/** Writes bytes as stored, run and bytes segments, wherever a plan says that the code changes. */
public final class SequenceWriter {
  private final SegmentPlanner planner;
  private final BytesSegment.Writer bytes;

  public SequenceWriter(WritingStyle style) {
    this.planner = new SegmentPlanner(!style.forcesCoding());
    this.bytes = new BytesSegment.Writer(style);
  }

  /** Returns this writer, fixed to one grain. */
  public ByteSequenceWriter at(Grain grain) {
    return (data, start, end, out) -> write(data, start, end, grain, out);
  }

  /** Returns a writer that tries the fast grain and the fine one, and keeps the smaller result. */
  public ByteSequenceWriter atBestGrain() {
    return (data, start, end, out) -> {
      int mark = out.position();
      write(data, start, end, Grain.FAST, out);
      int fineStart = out.position();
      write(data, start, end, Grain.FINE, out);
      out.keepShorter(mark, fineStart);
    };
  }

  public void write(byte[] data, int start, int end, Grain grain, BitWriter out) {
    for (int from = start, to; from < end; from = to) {
      Stretch stretch = planner.next(data, from, end, grain);
      to = stretch.end;
      boolean coded =
          !stretch.noise
              && (RunSegment.tryWrite(data, from, to, stretch.counts, out)
                  || bytes.tryWrite(data, from, to, stretch.counts, out));
      if (!coded) {
        StoredSegment.write(data, from, to, out);
      }
    }
  }
}
