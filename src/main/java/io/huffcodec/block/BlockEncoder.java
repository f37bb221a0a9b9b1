package io.huffcodec.block;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bits;
import io.huffcodec.block.SegmentPlanner.Grain;
import io.huffcodec.format.Alphabet;
import io.huffcodec.trained.TrainedCode;
import org.jspecify.annotations.Nullable;

/** Turns one block's bytes into segments. The result depends on those bytes and settings alone. */
public final class BlockEncoder {
  /**
   * The fast plan starts afresh this often. A larger block at a higher effort therefore starts from
   * the very segments that default blocks would hold, and can only improve on them.
   */
  public static final int WINDOW = 256 * 1024;

  /** The slower alphabets must save one part in this many to be chosen. */
  private static final int MIN_GAIN = 100;

  private final EncoderSettings settings;
  private final SimpleSegmentWriter simple;
  private final BitWriter trial = new BitWriter();
  private @Nullable AlphabetSegmentWriter alphabets;
  private @Nullable AlphabetScout scout;

  public BlockEncoder(EncoderSettings settings) {
    this.settings = settings;
    this.simple = new SimpleSegmentWriter(settings);
  }

  /**
   * Replaces the content of {@code out} with the segments.
   *
   * @return false if the block had better be stored
   */
  public boolean encode(byte[] data, int start, int end, BitWriter out) {
    out.seek(0);
    Alphabet alphabet = settings.alphabet();
    if (alphabet.kind() == Alphabet.Kind.AUTO || alphabet.kind() == Alphabet.Kind.BYTES) {
      writeFast(data, start, end, out);
      if (settings.effort() >= EncoderSettings.FINE_EFFORT) {
        improve(data, start, end, out);
      }
    } else {
      alphabets().write(alphabet, data, start, end, out);
    }
    return settings.forcesCoding()
        || out.position() + Bits.varintBytes(out.position()) < end - start;
  }

  private void writeFast(byte[] data, int start, int end, BitWriter out) {
    TrainedCode trained = settings.trained();
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(end - from, WINDOW);
      if (trained == null) {
        simple.write(data, from, to, Grain.FAST, out);
      } else {
        simple.writeTrained(data, from, to, trained, out);
      }
    }
  }

  private void improve(byte[] data, int start, int end, BitWriter best) {
    keepIfSmaller(Alphabet.BYTES, 0, data, start, end, best);
    if (settings.alphabet().kind() != Alphabet.Kind.AUTO) {
      return;
    }
    if (scout == null) {
      scout = new AlphabetScout();
    }
    int margin = best.position() / MIN_GAIN;
    int planes = scout.bestPlaneCount(data, start, end);
    if (planes > 1) {
      keepIfSmaller(Alphabet.planes(planes), 0, data, start, end, best);
    }
    if (settings.effort() >= EncoderSettings.WIDE_EFFORT) {
      if (AlphabetScout.looksWordy(data, start, end)) {
        keepIfSmaller(Alphabet.WORDS, margin, data, start, end, best);
      }
      if (scout.pairCodedBytes(data, start, end) < best.position() - margin) {
        keepIfSmaller(Alphabet.bits(Character.SIZE), margin, data, start, end, best);
      }
    }
  }

  private void keepIfSmaller(
      Alphabet alphabet, int margin, byte[] data, int start, int end, BitWriter best) {
    trial.seek(0);
    alphabets().write(alphabet, data, start, end, trial);
    if (trial.position() + margin < best.position()) {
      best.seek(0);
      best.writeBytes(trial.array(), 0, trial.position());
    }
  }

  private AlphabetSegmentWriter alphabets() {
    if (alphabets == null) {
      alphabets = new AlphabetSegmentWriter(settings, simple);
    }
    return alphabets;
  }
}
