package io.huffcodec.segment.choosing;

import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.numbers.SampleModel;
import io.huffcodec.model.numbers.SampleModelFinder;
import io.huffcodec.segment.DifferencesSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.MatchesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/** Writes differences in the format that the user names, or else in one that a sample suggests. */
final class DifferencesCandidate implements Candidate {
  private final @Nullable SampleFormat format;
  private final DifferencesSegment.Writer differences;
  private @Nullable SampleModelFinder finder;

  DifferencesCandidate(EncoderSettings settings, SequenceWriter sequences) {
    this.format = settings.user.samples;
    this.differences =
        new DifferencesSegment.Writer(
            settings.putsSizeFirst() ? sequences.atBestGrain() : sequences.at(Grain.FAST),
            settings.candidates().contains(CandidateKind.MATCHES)
                ? new MatchesSegment.Writer(settings.strategy(), sequences)
                : null);
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, int sizeToBeat, BitWriter out) {
    if (finder == null) {
      finder = new SampleModelFinder();
    }
    SampleModel model =
        format == null ? finder.find(data, start, end) : finder.complete(format, data, start, end);
    if (model != null) {
      differences.write(model, data, start, end, out);
    }
    return model != null;
  }
}
