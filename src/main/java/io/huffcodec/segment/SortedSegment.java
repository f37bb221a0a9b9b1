package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.sorting.BlockSorter;
import io.huffcodec.model.sorting.BlockUnsorter;
import io.huffcodec.model.sorting.SortedFormat;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.List;

/** Bytes in the order of the text that follows each, as runs. */
public final class SortedSegment {
  private SortedSegment() {}

  static List<Claim> largestClaims() {
    return claims(SortedFormat.MAX_LENGTH);
  }

  /** Returns the most that reading a segment of up to this length claims. */
  public static List<Claim> claims(int length) {
    return List.of(
        new Claim(Claim.Purpose.LINKS, claim(Math.min(length, SortedFormat.MAX_LENGTH))));
  }

  private static int capacity(int length) {
    return Bytes.capacityFor(length) + BlockUnsorter.SLACK;
  }

  private static long claim(int length) {
    return (long) Integer.BYTES * capacity(length) + BlockUnsorter.FIXED_BYTES;
  }

  public static final class Writer {
    private final BlockSorter sorter = new BlockSorter();
    private final ByteSequenceWriter sequences;

    public Writer(SequenceWriter sequences) {
      this.sequences = sequences.at(Grain.FINE);
    }

    /** Writes up to 1 MiB, unless the sequences would be longer than the bytes. */
    public boolean tryWrite(byte[] data, int start, int end, BitWriter out) {
      int length = end - start;
      sorter.sort(data, start, length);
      int total = 0;
      for (int i = 0; i < SortedFormat.SEQUENCES; i++) {
        total += sorter.sequence(i).position();
      }
      if (total > length) {
        return false;
      }
      SegmentKind.SORTED.writeId(out);
      out.writeVarint(length);
      for (int chain = 0; chain < SortedFormat.chains(length); chain++) {
        out.writeVarint(sorter.startRow(chain));
      }
      for (int i = 0; i < SortedFormat.SEQUENCES; i++) {
        out.writeVarint(sorter.sequence(i).position());
      }
      for (int i = 0; i < SortedFormat.SEQUENCES; i++) {
        sequences.write(sorter.sequence(i).array(), 0, sorter.sequence(i).position(), out);
      }
      return true;
    }
  }

  static final class Reader implements SegmentReader {
    private static final List<String> PARTS =
        List.of("tokens 0", "tokens 1", "tokens 2", "tokens 3", "rank extras", "length extras");

    private final SegmentDecoder decoder;
    private final Account account;
    private final BlockUnsorter unsorter = new BlockUnsorter();
    private final int[] startRows = new int[SortedFormat.MAX_CHAINS];
    private final int[] ends = new int[SortedFormat.SEQUENCES];
    private int[] ownLinks = Empty.INTS;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.account = decoder.budget.newAccount();
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int most = decoder.isInColumns() ? SortedFormat.MAX_NESTED_LENGTH : SortedFormat.MAX_LENGTH;
      int length = SegmentReader.readLength(in, Math.min(end - start, most));
      for (int chain = 0; chain < SortedFormat.chains(length); chain++) {
        startRows[chain] = in.readVarint();
        if (startRows[chain] >= length) {
          throw in.corrupt("starting row " + startRows[chain] + " is not below " + length);
        }
      }
      for (int i = 0, total = 0; i < ends.length; i++) {
        total += in.readVarint();
        if (total > length) {
          throw in.corrupt("sequences of a sorted segment are longer than it");
        }
        ends[i] = start + total;
      }
      int[] links = links(length, in);
      decoder.report("sorted", length, null);
      // The sequences are used up before the first byte is given, so they can lie in its place.
      for (int i = 0; i < ends.length; i++) {
        decoder.read(in, out, i == 0 ? start : ends[i - 1], ends[i], PARTS.get(i));
      }
      unsorter.restore(in, startRows, ends, links, out, start, length);
      return length;
    }

    private int[] links(int length, BitReader in) throws HuffLimitException {
      boolean borrows = decoder.idleInts().length >= length + BlockUnsorter.SLACK;
      account.claim(claim(borrows ? 0 : length), in.offset());
      if (!borrows && ownLinks.length < length + BlockUnsorter.SLACK) {
        ownLinks = Empty.INTS;
        ownLinks = new int[capacity(length)];
      }
      return borrows ? decoder.idleInts() : ownLinks;
    }
  }
}
