package io.huffcodec.model.matches;

import static io.huffcodec.model.matches.MatchCodes.LENGTH_SHIFT;
import static io.huffcodec.model.matches.MatchCodes.LONG_EXTRA;
import static io.huffcodec.model.matches.MatchCodes.LONG_EXTRA_BYTES;
import static io.huffcodec.model.matches.MatchCodes.LONG_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.LONG_RUN;
import static io.huffcodec.model.matches.MatchCodes.MIN_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.SOURCE_SHIFT;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Turns the sequences of a matches segment back into bytes. It is reused.
 *
 * <p>The sequences lie one after another in one array. A batch of tokens may run past the end of
 * one, into the next or into the array's slack, and is checked for that when it ends.
 */
public final class MatchExpander {
  /** What this object holds beside the sequences. */
  public static final int FIXED_BYTES = Integer.BYTES * OffsetReader.BATCH + 256;

  /** A token may take this many literals unchecked, since the slack has room for them. */
  private static final int UNCHECKED_RUN = 8;

  private final OffsetReader offsets = new OffsetReader();

  // The next index in each sequence, in the batch's offsets and in the segment's bytes.
  private int literal;
  private int token;
  private int runExtra;
  private int lengthExtra;
  private int nextOffset;
  private int position;

  private int literalEnd;
  private int end;
  private boolean relative;
  private boolean isByPlace;
  private int start;

  /** Null unless the literals are dealt to several hands. */
  private @Nullable Deal deal;

  /** The history starts here. What lies before it is the dictionary's. */
  private int origin;

  // A match that has been read, and is too near an edge for wide copies.
  private int heldRun;
  private int heldLength;
  private int heldBase;

  /** Returns how many spare bytes must follow the sequences. */
  public static int slack(int tokens) {
    return UNCHECKED_RUN * Math.min(tokens, OffsetReader.BATCH) + WideCopies.OVERSHOOT;
  }

  /** Sets where the next segment goes, in a block or sequence that starts at {@code origin}. */
  public void aim(int origin, int start, int end, int literalForm, @Nullable Deal literals) {
    this.start = start;
    this.deal = literals;
    this.isByPlace = (literalForm & LiteralForm.BY_PLACE) != 0;
    this.origin = origin;
    this.position = start;
    this.end = end;
    this.relative = (literalForm & LiteralForm.RELATIVE) != 0;
  }

  /**
   * Reads the raw bits, and fills the segment's range of {@code out}.
   *
   * @param sequences each {@link MatchSequence} in turn, and then {@link #slack}
   * @param ends where each of them ends
   */
  public void expand(
      BitReader in, byte[] sequences, int[] ends, byte[] out, DictionaryContent dictionary)
      throws HuffCorruptException {
    int tokenEnd = ends[MatchSequence.TOKENS.index()];
    int runExtraEnd = ends[MatchSequence.RUN_EXTRAS.index()];
    int lengthExtraEnd = ends[MatchSequence.LENGTH_EXTRAS.index()];
    if (deal != null) {
      deal.start(sequences);
    }
    literal = 0;
    literalEnd = ends[MatchSequence.LITERALS.index()];
    token = literalEnd;
    runExtra = tokenEnd;
    lengthExtra = runExtraEnd;
    nextOffset = NEW_OFFSET;
    offsets.start(lengthExtraEnd, ends[MatchSequence.OFFSET_CODES.index()]);
    while (token < tokenEnd) {
      int batchEnd = Math.min(token + OffsetReader.BATCH, tokenEnd);
      offsets.readBatch(sequences, token, batchEnd, in);
      nextOffset = NEW_OFFSET;
      boolean isHeld;
      do {
        isHeld = copyWide(sequences, batchEnd, offsets.offsets, out);
        if (runExtra > runExtraEnd || lengthExtra > lengthExtraEnd) {
          throw in.corrupt("tokens need more extras than there are");
        }
        copyLiterals(isHeld ? heldRun : 0, heldBase, sequences, out, in);
        if (isHeld) {
          copyMatch(heldLength, latestOffset(), out, dictionary, in);
        }
      } while (isHeld);
    }
    if (runExtra < runExtraEnd || lengthExtra < lengthExtraEnd) {
      throw in.corrupt("extras are left over");
    }
    offsets.finish(in);
    if (literalEnd - literal != end - position) {
      throw wrongTotal(in);
    }
    copyLiterals(end - position, latestOffset(), sequences, out, in);
    if (deal != null) {
      deal.finish(in);
    }
  }

  private int latestOffset() {
    return offsets.offsets[nextOffset - 1];
  }

  /** The hot loop. It returns true if it stops at a match that needs checks, and holds that. */
  private boolean copyWide(byte[] sequences, int batchEnd, int[] recent, byte[] out) {
    int from = literal;
    int at = position;
    int fresh = nextOffset;
    // A relative literal has no base before the origin.
    int wideEnd = relative && at - latestOffset() < origin ? at : end - WideCopies.OVERSHOOT;
    Deal hands = deal;
    int i = token;
    boolean isHeld = false;
    while (i != batchEnd) {
      int bits = sequences[i++];
      // Whether a token has an extra cannot be predicted, so a mask takes it.
      int run = bits & LONG_RUN;
      int runExtras = (run + 1) / (LONG_RUN + 1);
      run += sequences[runExtra] & 0xFF & -runExtras;
      runExtra += runExtras;
      if (run > UNCHECKED_RUN) {
        if (run == LONG_RUN + LONG_EXTRA) {
          run = LONG_RUN + longExtra(sequences, runExtra);
          runExtra += LONG_EXTRA_BYTES;
          wideEnd = 0;
        }
        if (run > literalEnd - from) {
          wideEnd = 0;
        }
      }
      int field = (bits >>> LENGTH_SHIFT) & LONG_LENGTH;
      int lengthExtras = (field + 1) / (LONG_LENGTH + 1);
      int length = MIN_LENGTH + field + (sequences[lengthExtra] & 0xFF & -lengthExtras);
      lengthExtra += lengthExtras;
      if (length == MIN_LENGTH + LONG_LENGTH + LONG_EXTRA) {
        length = MIN_LENGTH + LONG_LENGTH + longExtra(sequences, lengthExtra);
        lengthExtra += LONG_EXTRA_BYTES;
        wideEnd = 0;
      }
      int base = recent[fresh - 1];
      // 0 for a new offset, and from 1 to 3 for a recent one.
      int back = ((bits >> SOURCE_SHIFT) + 1) & NEW_OFFSET;
      int offset = recent[fresh - back];
      if (back > 1) {
        recent[fresh - back] = recent[fresh - 2];
        recent[fresh - 2] = base;
        recent[fresh - 1] = offset;
      }
      fresh += (back - 1) >>> 31;
      int matchAt = at + run;
      if (matchAt + length > wideEnd || matchAt - offset < origin || offset == 0) {
        heldRun = run;
        heldLength = length;
        heldBase = base;
        isHeld = true;
        break;
      }
      if (hands != null) {
        takeLiterals(hands, sequences, out, at, run, base);
      } else if (relative) {
        WideCopies.relativeLiterals(sequences, from, out, at, run, base);
      } else {
        WideCopies.literals(sequences, from, out, at, run);
      }
      from += run;
      WideCopies.match(out, matchAt, offset, length);
      at = matchAt + length;
    }
    token = i;
    literal = from;
    position = at;
    nextOffset = fresh;
    return isHeld;
  }

  /** Each literal waits for the one before, which may be its context. */
  private void takeLiterals(Deal hands, byte[] literals, byte[] out, int from, int run, int base) {
    int at = from;
    if (Bits.isBelow(0, run)) {
      int before = at > origin ? out[at - 1] : 0;
      do {
        before = hands.take(literals, isByPlace ? (at - start) & (LiteralForm.PLACES - 1) : before);
        before += relative && at - base >= origin ? out[at - base] : 0;
        out[at++] = (byte) before;
      } while (Bits.isBelow(at, from + run));
    }
  }

  private static int longExtra(byte[] sequences, int at) {
    return Bytes.getInt(sequences, at - 1) >>> Byte.SIZE;
  }

  private void copyLiterals(int run, int base, byte[] literals, byte[] out, BitReader in)
      throws HuffCorruptException {
    if (run > literalEnd - literal) {
      throw in.corrupt("tokens need more literals than there are");
    }
    if (run > end - position) {
      throw wrongTotal(in);
    }
    if (deal != null) {
      takeLiterals(deal, literals, out, position, run, base);
    } else {
      System.arraycopy(literals, literal, out, position, run);
    }
    if (relative && deal == null) {
      for (int from = Math.max(position - base, origin); from < position + run - base; from++) {
        out[from + base] += out[from];
      }
    }
    literal += run;
    position += run;
  }

  private void copyMatch(
      int length, int offset, byte[] out, DictionaryContent dictionary, BitReader in)
      throws HuffCorruptException {
    if (length > end - position) {
      throw wrongTotal(in);
    }
    WideCopies.checkedMatch(dictionary, out, origin, position, offset, length, in);
    position += length;
  }

  private static HuffCorruptException wrongTotal(BitReader in) {
    return in.corrupt("literals and matches do not add up to the segment's length");
  }
}
