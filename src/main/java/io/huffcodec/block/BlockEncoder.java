package io.huffcodec.block;

import io.huffcodec.alphabet.ByteSequenceWriter;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bits;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.TrainedSegment;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.trained.TrainedCode;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns one block's bytes into segments. The result depends on those bytes and the settings alone.
 * It holds the scratch space of every candidate, and so serves one thread.
 */
public final class BlockEncoder {
  /**
   * The fast plan starts afresh this often. A larger block at a higher effort therefore starts from
   * the very segments that default blocks would hold, and can only improve on them.
   */
  static final int WINDOW = 256 * 1024;

  private final WritingStyle style;
  private final ByteSequenceWriter first;
  private final List<Trial> trials;
  private final List<Candidate> candidates = new ArrayList<>();
  private final BitWriter attempt = new BitWriter();

  public BlockEncoder(EncoderSettings settings) {
    style = new WritingStyle(settings.header());
    SequenceWriter sequences = new SequenceWriter(style);
    ByteSequenceWriter parts = sequences.at(Effort.of(settings.effort()).grain());
    first = firstWriter(settings, style, sequences, parts);
    trials = settings.trials();
    for (Trial trial : trials) {
      candidates.add(trial.newCandidate(style, parts));
    }
  }

  private static ByteSequenceWriter firstWriter(
      EncoderSettings settings,
      WritingStyle style,
      SequenceWriter sequences,
      ByteSequenceWriter parts) {
    int width = settings.alphabet().width();
    TrainedCode trained = settings.trained();
    return switch (settings.alphabet().kind()) {
      case BITS -> new BitsSegment.Writer(width, style, parts);
      case WORDS -> new WordsSegment.Writer(style, parts);
      case PLANES -> {
        PlanesSegment.Writer planes = new PlanesSegment.Writer(parts);
        yield (data, start, end, out) -> planes.write(width, data, start, end, out);
      }
      case AUTO, BYTES ->
          inWindows(
              trained == null
                  ? sequences.at(Grain.FAST)
                  : new TrainedSegment.Writer(style, trained));
    };
  }

  private static ByteSequenceWriter inWindows(ByteSequenceWriter writer) {
    return (data, start, end, out) -> {
      for (int from = start, to; from < end; from = to) {
        to = from + Math.min(end - from, WINDOW);
        writer.write(data, from, to, out);
      }
    };
  }

  /**
   * Replaces the content of {@code out} with the segments.
   *
   * @return false if the block had better be stored
   */
  public boolean encode(byte[] data, int start, int end, BitWriter out) {
    out.seek(0);
    first.write(data, start, end, out);
    for (int i = 0; i < trials.size(); i++) {
      int sizeToBeat = out.position() - out.position() * trials.get(i).minGainPercent / 100;
      attempt.seek(0);
      if (candidates.get(i).tryWrite(data, start, end, sizeToBeat, attempt)
          && attempt.position() < sizeToBeat) {
        out.seek(0);
        out.writeBytes(attempt.array(), 0, attempt.position());
      }
    }
    return style.forcesCoding() || out.position() + Bits.varintBytes(out.position()) < end - start;
  }
}
