package io.huffcodec.segment.choosing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.cutters.StretchFinder;
import io.huffcodec.model.columns.cutters.StretchFinder.Stretch;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.segment.BitsSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.PlanesSegment;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.SortedSegment;
import io.huffcodec.segment.WordsSegment;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.segment.choosing.SortingChooser.Prospect;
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
  /** Candidates compete for each piece of a block. The pieces are the same at every effort. */
  static final int PIECE = 256 * 1024;

  /** Sorting, and candidates with a large table, compete for this against its pieces' winners. */
  static final int WIDE_PIECE = 4 * PIECE;

  /** Columns that part text which is sorted cost it context, and must save this much for that. */
  private static final int PARTING_PERCENT = 8;

  private final WritingStyle style;
  private final int piece;
  private final int widePiece;
  private final List<Candidate> forPieces = new ArrayList<>();
  private final List<Candidate> forWidePieces = new ArrayList<>();
  private final BitWriter attempt = new BitWriter();
  private final BitWriter columns = new BitWriter();
  private final @Nullable ColumnsChooser chooser;
  private final @Nullable SortingChooser sorting;
  private @Nullable HistoryMatches history;

  public BlockEncoder(EncoderSettings settings) {
    style = settings.style();
    SequenceWriter sequences = new SequenceWriter(style);
    SortedSegment.Writer sorted = settings.sorts() ? new SortedSegment.Writer(sequences) : null;
    sorting = sorted == null ? null : new SortingChooser(sorted, sequences);
    chooser = settings.hasColumns() ? new ColumnsChooser(settings, sequences, sorted) : null;
    if (settings.hasFixedAlphabet()) {
      piece = SegmentDecoder.MAX_LENGTH;
      widePiece = piece;
      boolean isFine = settings.candidates().contains(CandidateKind.FINE_BYTES);
      forPieces.add(fixed(settings, isFine ? sequences.atBestGrain() : sequences.at(Grain.FAST)));
    } else {
      piece = PIECE;
      widePiece = WIDE_PIECE;
      for (CandidateKind kind : settings.candidates()) {
        (kind.isWide() ? forWidePieces : forPieces).add(kind.newCandidate(settings, sequences));
      }
    }
  }

  private static Candidate fixed(EncoderSettings settings, ByteSequenceWriter parts) {
    int width = settings.user.alphabet.width();
    return Candidate.always(
        switch (settings.user.alphabet.kind()) {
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
   * @param blockHistory null unless the settings have history
   * @return false if the block had better be stored
   */
  public boolean encode(
      byte[] data, int start, int end, @Nullable HistoryMatches blockHistory, BitWriter out) {
    history = blockHistory;
    out.seek(0);
    startBlock(start, end);
    int done = start;
    boolean isParted = false;
    if (chooser != null) {
      for (Stretch stretch : chooser.find(data, start, end, history)) {
        int before = done;
        done = encodeColumns(chooser, stretch, data, done, out);
        isParted |= done > before && stretch.isPart();
      }
    }
    encodePieces(data, done, end, out);
    if (isParted && sorting != null && end - start <= 2 * WIDE_PIECE) {
      // Parts may have more in common than their columns gain, and a short block is soon tried.
      int rival = out.position();
      startBlock(start, end);
      encodePieces(data, start, end, out);
      out.keepShorter(0, rival);
    }
    return style.forcesCoding() || out.position() + Bits.varintBytes(out.position()) < end - start;
  }

  /** After this, the candidates must get their pieces from left to right. */
  private void startBlock(int start, int end) {
    for (int i = 0; i < forPieces.size(); i++) {
      forPieces.get(i).startBlock(start, end, history);
    }
  }

  /**
   * Writes what lies between {@code done} and a stretch, and the stretch, unless that does not suit
   * columns after all. Returns how far the block is then written.
   */
  private int encodeColumns(
      ColumnsChooser chooser, Stretch stretch, byte[] data, int done, BitWriter out) {
    columns.seek(0);
    int start = stretch.start();
    int end = chooser.write(data, stretch, columns);
    if (end == start) {
      return done;
    }
    int size = columns.position();
    boolean isSure;
    if (sorting == null) {
      isSure = chooser.isSure(size, data, start, end, history);
    } else {
      long sortedSize = sorting.leastSize(data, start, end);
      boolean parts = stretch.isPart() && end - start < WIDE_PIECE / 2;
      if (parts && size > sortedSize * (100 - PARTING_PERCENT) / 100) {
        return done;
      }
      // Where sorting has no chance, matches have none either, but for those that reach far.
      isSure =
          end - start > PIECE
              && size < sortedSize - sortedSize * copied(start, end) / (end - start);
    }
    encodePieces(data, done, start, out);
    int mark = out.position();
    out.writeBytes(columns.array(), 0, size);
    if (!isSure) {
      encodePieces(data, start, end, out);
      out.keepShorter(mark, mark + size);
    }
    return end;
  }

  /** Returns how many of the bytes lie in matches that are long, or come from far back. */
  private int copied(int start, int end) {
    return history == null
        ? 0
        : history.matches.covered(start, end, StretchFinder.COPY_LENGTH, WIDE_PIECE);
  }

  private void encodePieces(byte[] data, int start, int end, BitWriter out) {
    for (int from = start, to; from < end; from = to) {
      to = from + Math.min(end - from, widePiece);
      encodeWidePiece(data, from, to, out);
    }
  }

  private void encodeWidePiece(byte[] data, int start, int end, BitWriter out) {
    int mark = out.position();
    Prospect prospect =
        sorting == null ? Prospect.POOR : sorting.judge(data, start, end, copied(start, end));
    if (sorting == null || prospect != Prospect.SURE || !sorting.tryWrite(data, start, end, out)) {
      for (int from = start, to; from < end; from = to) {
        to = from + Math.min(end - from, piece);
        keepSmallest(forPieces, data, from, to, out.position(), out);
      }
    }
    int rival = out.position();
    if (sorting != null && prospect == Prospect.FAIR && sorting.tryWrite(data, start, end, out)) {
      out.keepShorter(mark, rival);
    }
    keepSmallest(forWidePieces, data, start, end, mark, out);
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
