package io.huffcodec.model.sorting;

import static io.huffcodec.model.sorting.SortedFormat.FAR_RANK;
import static io.huffcodec.model.sorting.SortedFormat.LENGTH_BITS;
import static io.huffcodec.model.sorting.SortedFormat.LENGTH_EXTRAS;
import static io.huffcodec.model.sorting.SortedFormat.LONG_EXTRA;
import static io.huffcodec.model.sorting.SortedFormat.LONG_RUN;
import static io.huffcodec.model.sorting.SortedFormat.RANK_EXTRAS;
import static io.huffcodec.model.sorting.SortedFormat.SEQUENCES;
import static io.huffcodec.model.sorting.SortedFormat.TOKENS;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.support.bits.BitReader;
import java.util.Arrays;

/** Turns the sequences and starting rows of a sorted segment back into bytes. It is reused. */
public final class BlockUnsorter {
  /** A short run is written as a whole long one. */
  public static final int SLACK = LONG_RUN + 1;

  /** What it holds beside the links. */
  public static final int FIXED_BYTES = 2048;

  private final RecentBytes recent = new RecentBytes();

  /** By byte: first its count so far, and then the first row that starts with it. */
  private final int[] rows = new int[1 << Byte.SIZE];

  private final int[] cursors = new int[SEQUENCES];

  /**
   * Replaces the sequences, which lie one after another at the start of a range, with its bytes.
   *
   * @param ends where each sequence ends in {@code out}
   * @param links scratch space for the length and {@link #SLACK} more
   */
  public void restore(
      BitReader in, int[] startRows, int[] ends, int[] links, byte[] out, int start, int length)
      throws HuffCorruptException {
    for (int i = 0; i < SEQUENCES; i++) {
      cursors[i] = i == 0 ? start : ends[i - 1];
    }
    if (!linkRuns(out, ends, links, length) || !Arrays.equals(cursors, ends)) {
      throw in.corrupt("runs do not use up their sequences and give the segment's length");
    }
    // The last byte stands first, and belongs in the row of the whole text.
    int last = links[0];
    System.arraycopy(links, 1, links, 0, startRows[0]);
    links[startRows[0]] = last;
    for (int value = 0, row = 0; value < rows.length; value++) {
      int count = rows[value];
      rows[value] = row;
      row += count;
    }
    if (!walkChains(startRows, links, out, start, length)) {
      throw in.corrupt("a chain does not end at its starting row");
    }
  }

  /** Gives each byte of the transform a link: the count of its like before it, over the byte. */
  private boolean linkRuns(byte[] sequences, int[] ends, int[] links, int length) {
    recent.reset();
    Arrays.fill(rows, 0);
    int at = 0;
    for (int mean = 0; at < length; ) {
      int token = next(sequences, SortedFormat.context(mean), ends);
      if (token >= TOKENS) {
        return false;
      }
      mean = SortedFormat.nextMean(mean, token);
      int rank = token >>> LENGTH_BITS;
      if (rank == FAR_RANK && (rank += next(sequences, RANK_EXTRAS, ends)) > 0xFF) {
        return false;
      }
      int value = recent.moveToFront(rank + 1);
      int link = (rows[value] << Byte.SIZE) | value;
      links[at] = link;
      links[at + 1] = link + (1 << Byte.SIZE);
      links[at + 2] = link + (2 << Byte.SIZE);
      links[at + 3] = link + (3 << Byte.SIZE);
      int run = (token & LONG_RUN) + 1;
      if (run > LONG_RUN) {
        run += lengthExtra(sequences, ends);
        if (run > length - at) {
          return false;
        }
        for (int i = SLACK; i < run; i++) {
          links[at + i] = link + (i << Byte.SIZE);
        }
      }
      rows[value] += run;
      at += run;
    }
    return at == length;
  }

  /** Returns a sequence's next byte, or a value too large for any use once it is used up. */
  private int next(byte[] sequences, int index, int[] ends) {
    int at = cursors[index]++;
    return at < ends[index] ? sequences[at] & 0xFF : SortedFormat.MAX_LENGTH;
  }

  private int lengthExtra(byte[] sequences, int[] ends) {
    int extra = next(sequences, LENGTH_EXTRAS, ends);
    if (extra != LONG_EXTRA) {
      return extra;
    }
    // A cursor past its end is refused later.
    int low = next(sequences, LENGTH_EXTRAS, ends) | (next(sequences, LENGTH_EXTRAS, ends) << 8);
    return (low | (next(sequences, LENGTH_EXTRAS, ends) << 16)) & 0xFFFFFF;
  }

  /** Each chain goes from where the next starts back to its own start. The last has the rest. */
  private boolean walkChains(int[] startRows, int[] links, byte[] out, int start, int length) {
    int chains = SortedFormat.chains(length);
    int share = length / chains;
    int[] at = new int[chains];
    for (int chain = 0; chain < chains; chain++) {
      at[chain] = startRows[(chain + 1) % chains];
    }
    int abreast = chains == 1 ? 0 : chains * share;
    for (int i = start + length - 1; i >= start + abreast; i--) {
      at[chains - 1] = step(links[at[chains - 1]], out, i);
    }
    if (chains > 1) {
      walkEight(at, links, out, start, share);
    }
    return Arrays.equals(at, 0, chains, startRows, 0, chains);
  }

  /** The rows are in variables, since the processor overlaps more of the waits that way. */
  private void walkEight(int[] at, int[] links, byte[] out, int start, int share) {
    int a = at[0];
    int b = at[1];
    int c = at[2];
    int d = at[3];
    int e = at[4];
    int f = at[5];
    int g = at[6];
    int h = at[7];
    for (int i = start + share - 1; i >= start; i--) {
      a = step(links[a], out, i);
      b = step(links[b], out, i + share);
      c = step(links[c], out, i + 2 * share);
      d = step(links[d], out, i + 3 * share);
      e = step(links[e], out, i + 4 * share);
      f = step(links[f], out, i + 5 * share);
      g = step(links[g], out, i + 6 * share);
      h = step(links[h], out, i + 7 * share);
    }
    System.arraycopy(new int[] {a, b, c, d, e, f, g, h}, 0, at, 0, at.length);
  }

  private int step(int link, byte[] out, int index) {
    out[index] = (byte) link;
    return rows[link & 0xFF] + (link >>> Byte.SIZE);
  }
}
