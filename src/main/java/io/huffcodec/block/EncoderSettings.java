package io.huffcodec.block;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.matches.Strategy;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.trained.TrainedCode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The choices that shape a block's body. */
public record EncoderSettings(
    int effort,
    HeaderFormat header,
    PayloadLayout layout,
    Alphabet alphabet,
    @Nullable TrainedCode trained,
    @Nullable SampleFormat samples) {
  /** Enough for a plane's table to cost little time; not a power of two, which caches dislike. */
  private static final int PLANE_SIZE = 32_000;

  /** What building a code of 65,536 words or pairs takes. */
  private static final long WIDE_TABLE_BYTES = 20 << 20;

  public WritingStyle style() {
    return new WritingStyle(header, layout);
  }

  Strategy strategy() {
    return Effort.of(effort).strategy();
  }

  /** Tells whether the user has named an alphabet other than bytes. */
  boolean hasFixedAlphabet() {
    return !alphabet.equals(Alphabet.AUTO) && !alphabet.equals(Alphabet.BYTES);
  }

  /** Tells whether the effort names a trial, and no other choice rules it out. */
  boolean tries(Trial trial) {
    Set<Trial> named = Effort.of(effort).trials();
    boolean isFree = alphabet.equals(Alphabet.AUTO);
    return (named.contains(trial) || (trial == Trial.DIFFERENCES && samples != null))
        && switch (trial) {
          case BYTES, FINE_BYTES -> true;
          case DIFFERENCES, PLANES, WORDS, PAIRS -> isFree;
          // A header format is named to study the code of the bytes, until size is all that counts.
          case MATCHES ->
              isFree
                  && trained == null
                  && (header == HeaderFormat.AUTO || named.contains(Trial.WORDS));
        };
  }

  /** Returns a bound on the memory that one more thread takes, with its blocks in flight. */
  public long bytesPerThread(int blockSize) {
    // Three blocks, each with its bytes and a body that may have grown to twice as many.
    long bytes = 9L * blockSize + (1 << 20);
    if (hasFixedAlphabet()) {
      return bytes + 4L * blockSize + WIDE_TABLE_BYTES;
    }
    bytes += tries(Trial.WORDS) ? WIDE_TABLE_BYTES : 0;
    // Differences have a search of their own, within one window.
    bytes += tries(Trial.DIFFERENCES) ? strategy().mostBytes(BlockEncoder.WINDOW) / 2 : 0;
    return bytes + (tries(Trial.MATCHES) ? strategy().mostBytes(blockSize) : 0);
  }

  public int defaultBlockSize() {
    if (tries(Trial.MATCHES)) {
      return Effort.of(effort).blockSize();
    }
    if (alphabet.equals(Alphabet.WORDS) || tries(Trial.WORDS)) {
      return BlockEncoder.SPAN;
    }
    int planes = alphabet.kind() == Alphabet.Kind.PLANES ? alphabet.width() : 0;
    return Math.max(BlockEncoder.WINDOW, planes * PLANE_SIZE);
  }
}
