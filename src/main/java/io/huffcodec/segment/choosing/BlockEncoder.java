package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.cutters.TableFinder.Stretch;
import io.huffcodec.model.matches.Lookback;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns one block's bytes into segments. The result depends on those bytes, their history and the
 * settings alone. It holds the scratch space of every candidate, and so serves one thread.
 */
public final class BlockEncoder {
  /** Candidates compete for each window of a block. The windows are the same at every effort. */
  static final int WINDOW = 256 * 1024;

  /** A candidate with a large table competes for a span, against the winners of its windows. */
  static final int SPAN = 4 * WINDOW;

  private final WritingStyle style;
  private final int window;
  private final int span;
  private final List<Candidate> forWindows = new ArrayList<>();
  private final List<Candidate> forSpans = new ArrayList<>();
  private final BitWriter attempt = new BitWriter();
  private final BitWriter columns = new BitWriter();
  private final @Nullable TableCoder tables;

  public BlockEncoder(EncoderSettings settings) {
    style = settings.style();
    SequenceWriter sequences = new SequenceWriter(style);
    tables = settings.hasColumns() ? new TableCoder(settings, sequences) : null;
    if (settings.hasFixedAlphabet()) {
      window = SegmentDecoder.MAX_LENGTH;
      span = window;
      boolean isFine = settings.trials().contains(Trial.FINE_BYTES);
      forWindows.add(fixed(settings, isFine ? sequences.atBestGrain() : sequences.at(Grain.FAST)));
    } else {
      window = WINDOW;
      span = SPAN;
      for (Trial trial : settings.trials()) {
        (trial.isWide() ? forSpans : forWindows).add(trial.newCandidate(settings, sequences));
      }
    }
  }

  private static Candidate fixed(EncoderSettings settings, ByteSequenceWriter parts) {
    int width = settings.choices.alphabet().width();
    return Candidate.always(
        switch (settings.choices.alphabet().kind()) {
          case BITS -> new BitsSegment.Writer(width, settings.style(), parts);
          case WORDS -> new WordsSegment.Writer(settings.style(), parts);
          case PLANES -> {
            PlanesSegment.Writer planes = new PlanesSegment.Writer(parts);
            yield (data, start, end, out) -> planes.write(width, data, start, end, out);
          }
          case AUTO, BYTES -> parts;
        });
  }

  /**
   * Replaces the content of {@code out} with the segments.
   *
   * @param lookback null unless the settings have history
   * @return false if the block had better be stored
   */
  public boolean encode(
      byte[] data, int start, int end, @Nullable Lookback lookback, BitWriter out) {
    out.seek(0);
    for (int i = 0; i < forWindows.size(); i++) {
      forWindows.get(i).startBlock(start, end, lookback);
    }
    int done = start;
    if (tables != null) {
      for (Stretch stretch : tables.find(data, start, end)) {
        done = encodeTable(tables, stretch, data, done, lookback, out);
      }
    }
    encodeSpans(data, done, end, out);
    return style.forcesCoding() || out.position() + Bits.varintBytes(out.position()) < end - start;
  }

  /**
   * Writes what lies between {@code done} and a table, and the table, unless that is no table after
   * all. Returns how far the block is then written.
   */
  private int encodeTable(
      TableCoder coder,
      Stretch stretch,
      byte[] data,
      int done,
      @Nullable Lookback lookback,
      BitWriter out) {
    columns.seek(0);
    int end = coder.write(data, stretch, columns);
    if (end == stretch.start()) {
      return done;
    }
    encodeSpans(data, done, stretch.start(), out);
    int mark = out.position();
    out.writeBytes(columns.array(), 0, columns.position());
    if (!coder.isSure(columns.position(), data, stretch.start(), end, lookback)) {
      int rival = out.position();
      encodeSpans(data, stretch.start(), end, out);
      out.keepShorter(mark, rival);
    }
    return end;
  }

  private void encodeSpans(byte[] data, int start, int end, BitWriter out) {
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(end - from, span);
      encodeSpan(data, from, to, out);
    }
  }

  private void encodeSpan(byte[] data, int start, int end, BitWriter out) {
    int mark = out.position();
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(end - from, window);
      keepSmallest(forWindows, data, from, to, out.position(), out);
    }
    keepSmallest(forSpans, data, start, end, mark, out);
  }

  /** Lets each candidate replace what {@code out} holds for the bytes, from {@code mark} on. */
  private void keepSmallest(
      List<Candidate> candidates, byte[] data, int start, int end, int mark, BitWriter out) {
    for (int i = 0; i < candidates.size(); i++) {
      int size = out.position() - mark;
      attempt.seek(0);
      if (size == 0) {
        candidates.get(i).tryWrite(data, start, end, Candidate.UNBEATEN, out);
      } else if (candidates.get(i).tryWrite(data, start, end, size, attempt)
          && attempt.position() < size) {
        out.seek(mark);
        out.writeBytes(attempt.array(), 0, attempt.position());
      }
    }
  }
}
