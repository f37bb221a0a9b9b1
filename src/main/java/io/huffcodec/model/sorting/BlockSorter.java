package io.huffcodec.model.sorting;

import static io.huffcodec.model.sorting.SortedFormat.FAR_RANK;
import static io.huffcodec.model.sorting.SortedFormat.LENGTH_BITS;
import static io.huffcodec.model.sorting.SortedFormat.LENGTH_EXTRAS;
import static io.huffcodec.model.sorting.SortedFormat.LONG_EXTRA;
import static io.huffcodec.model.sorting.SortedFormat.LONG_RUN;
import static io.huffcodec.model.sorting.SortedFormat.RANK_EXTRAS;

import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** Turns bytes into the starting rows and the sequences of a sorted segment. It is reused. */
public final class BlockSorter {
  private final BitWriter[] sequences = new BitWriter[SortedFormat.SEQUENCES];
  private final int[] startRows = new int[SortedFormat.MAX_CHAINS];
  private final RecentBytes recent = new RecentBytes();
  private int[] text = Empty.INTS;
  private int[] suffixes = Empty.INTS;
  private byte[] transform = Empty.BYTES;

  public BlockSorter() {
    Arrays.setAll(sequences, unused -> new BitWriter());
  }

  /** Returns a bound on the memory that sorting {@code length} bytes takes. */
  public static long mostBytes(int length) {
    // The text, its suffixes, the transform and the sequences; and 8 bytes a byte at the first
    // level of the sort, which halve at each further one.
    return 28L * length;
  }

  public void sort(byte[] data, int start, int length) {
    if (text.length < length) {
      text = new int[Bytes.capacityFor(length)];
      suffixes = new int[text.length];
      transform = new byte[text.length + Bytes.SLACK + 1];
    }
    for (int i = 0; i < length; i++) {
      text[i] = data[start + i] & 0xFF;
    }
    SuffixSorter.sort(text, length, 1 << Byte.SIZE, suffixes);
    takeTransform(length);
    codeRuns(length);
  }

  /** Returns the row of the suffix at which a chain's part of the text starts. */
  public int startRow(int chain) {
    return startRows[chain];
  }

  public BitWriter sequence(int index) {
    return sequences[index];
  }

  private void takeTransform(int length) {
    int chains = SortedFormat.chains(length);
    for (int chain = 1; chain < chains; chain++) {
      // The byte before a chain's start carries its number, which saves a division for each row.
      text[chain * (length / chains) - 1] |= chain << Byte.SIZE;
    }
    transform[0] = (byte) text[length - 1];
    for (int row = 0, at = 1; row < length; row++) {
      if (suffixes[row] == 0) {
        startRows[0] = row;
        continue;
      }
      int before = text[suffixes[row] - 1];
      transform[at++] = (byte) before;
      if (before > 0xFF) {
        startRows[before >>> Byte.SIZE] = row;
      }
    }
    transform[length] = (byte) ~transform[length - 1];
  }

  private void codeRuns(int length) {
    recent.reset();
    for (BitWriter sequence : sequences) {
      sequence.seek(0);
    }
    for (int at = 0, mean = 0, end; at < length; at = end) {
      int value = transform[at] & 0xFF;
      end = runEnd(at, Bytes.eightOf(value));
      int index = recent.indexOf(value);
      recent.moveToFront(index);
      int rank = Math.min(index - 1, FAR_RANK);
      int run = Math.min(end - at - 1, LONG_RUN);
      int token = (rank << LENGTH_BITS) | run;
      sequences[SortedFormat.context(mean)].writeByte(token);
      mean = SortedFormat.nextMean(mean, token);
      if (rank == FAR_RANK) {
        sequences[RANK_EXTRAS].writeByte(index - 1 - FAR_RANK);
      }
      if (run == LONG_RUN) {
        writeLengthExtra(end - at - 1 - LONG_RUN);
      }
    }
  }

  private int runEnd(int start, long eight) {
    for (int at = start; ; at += Long.BYTES) {
      long differing = Bytes.getLong(transform, at) ^ eight;
      if (differing != 0) {
        return at + (Long.numberOfTrailingZeros(differing) >>> 3);
      }
    }
  }

  private void writeLengthExtra(int extra) {
    if (extra < LONG_EXTRA) {
      sequences[LENGTH_EXTRAS].writeByte(extra);
    } else {
      sequences[LENGTH_EXTRAS].writeInt((extra << Byte.SIZE) | LONG_EXTRA);
    }
  }
}
