package io.huffcodec.segment.choosing;

import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.numbers.SampleModel;
import io.huffcodec.model.numbers.SampleModelFinder;
import io.huffcodec.segment.DifferencesSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes differences in the format that the user names, or else in one that it finds. */
final class DifferencesCandidate implements Candidate {
  /**
   * Matches are tried on a plane that its code shrinks by this factor. It is then mostly one value,
   * on which a Huffman code still spends a bit each.
   */
  private static final int MATCHES_SHRINKAGE = 4;

  private static final int MIN_MATCHES_GAIN = 32;

  /** Enough to cover a short header too. */
  private static final int START_FRAMES = 64;

  private final @Nullable SampleFormat format;
  private final SampleModelFinder finder = new SampleModelFinder();
  private final DifferencesSegment.Writer differences =
      new DifferencesSegment.Writer(this::writePlane);
  private final ByteSequenceWriter sequences;
  private final @Nullable MatchesWriter matches;

  DifferencesCandidate(EncoderSettings settings, SequenceWriter sequences) {
    Effort effort = settings.effort();
    this.format = settings.user.samples;
    this.sequences = effort.putsSizeFirst() ? sequences.atBestGrain() : sequences.at(Grain.FAST);
    this.matches = settings.hasMatches() ? new MatchesWriter(effort.strategy(), sequences) : null;
  }

  /** The search for a format gives up on all but numbers, and what it finds is worth writing. */
  @Override
  public long estimate(Sample sample) {
    return format == null && sample.isOfShortText() ? HOPELESS : UNJUDGED;
  }

  @Override
  public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
    SampleModel model =
        format == null ? finder.find(data, start, end) : finder.complete(format, data, start, end);
    if (model == null) {
      return false;
    }
    if (matches != null) {
      matches.startBlock(0, model.framedLength(end - start), null);
    }
    differences.write(model, data, start, end, out);
    return true;
  }

  private void writePlane(byte[] planes, int start, int end, BitWriter out) {
    int mark = out.position();
    // The first frames have nothing to be predicted from, and must not spoil a run of zeros.
    int cut = Math.min(start + START_FRAMES, end);
    if (cut == end || !Arrays.equals(planes, cut, end - 1, planes, cut + 1, end)) {
      cut = start;
    }
    sequences.write(planes, start, cut, out);
    sequences.write(planes, cut, end, out);
    int rival = out.position();
    int size = rival - mark;
    if (matches != null
        && size > MIN_MATCHES_GAIN
        && size * MATCHES_SHRINKAGE < end - start
        && matches.tryWrite(planes, start, end, out)) {
      out.keepShorter(mark, rival);
    }
  }
}
