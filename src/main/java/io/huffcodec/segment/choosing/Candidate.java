package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import java.util.function.ToLongFunction;

/** One way to code some bytes. It may keep scratch space, so it serves one thread. */
interface Candidate {
  /** The estimate of a candidate that no sample can judge, and that is always written. */
  long UNJUDGED = 0;

  /** The estimate of a candidate that has found nothing to work on. */
  long HOPELESS = Integer.MAX_VALUE;

  /** Appends segments for the bytes, or appends nothing and returns false. */
  boolean tryWrite(byte[] data, int start, int end, BitWriter out);

  /** Returns what it can be expected to make of the bytes that a sample was taken from. */
  default long estimate(Sample sample) {
    return sample.sizeUnder(this);
  }

  /** Returns this candidate, expected to take only a percentage of what a sample suggests. */
  default Candidate gaining(int percent) {
    return expecting(sample -> estimate(sample) * percent / 100);
  }

  /** Returns this candidate with another estimate. */
  default Candidate expecting(ToLongFunction<Sample> estimate) {
    Candidate model = this;
    return new Candidate() {
      @Override
      public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
        return model.tryWrite(data, start, end, out);
      }

      @Override
      public long estimate(Sample sample) {
        return estimate.applyAsLong(sample);
      }
    };
  }

  static Candidate of(ByteSequenceWriter writer) {
    return (data, start, end, out) -> {
      writer.write(data, start, end, out);
      return true;
    };
  }
}
