package io.huffcodec.block;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.trained.TrainedCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choices that shape a block's body. */
public record EncoderSettings(
    int effort, HeaderFormat header, Alphabet alphabet, @Nullable TrainedCode trained) {
  /** A vocabulary needs long blocks to pay for itself. */
  private static final int WORDS_BLOCK_SIZE = 1 << 20;

  /** Enough for a plane's table to cost little time; not a power of two, which caches dislike. */
  private static final int PLANE_SIZE = 32_000;

  /** Returns the effort's trials, less those that a named alphabet rules out. */
  List<Trial> trials() {
    List<Trial> trials = Effort.of(effort).trials();
    return switch (alphabet.kind()) {
      case AUTO -> trials;
      case BYTES -> trials.contains(Trial.FINE_BYTES) ? List.of(Trial.FINE_BYTES) : List.of();
      case BITS, WORDS, PLANES -> List.of();
    };
  }

  public int defaultBlockSize() {
    if (alphabet.equals(Alphabet.WORDS) || trials().contains(Trial.WORDS)) {
      return WORDS_BLOCK_SIZE;
    }
    int planes = alphabet.kind() == Alphabet.Kind.PLANES ? alphabet.width() : 0;
    return Math.max(BlockEncoder.WINDOW, planes * PLANE_SIZE);
  }
}
