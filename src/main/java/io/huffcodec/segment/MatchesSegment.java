package io.huffcodec.segment;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.MatchExpander;
import io.huffcodec.model.matches.MatchSequence;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.ClaimedBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Literals, and copies of earlier bytes of the block or its history. */
public final class MatchesSegment {
  /** The sequences of a segment add up to no more, which bounds the reader's memory. */
  private static final int MAX_SEQUENCE_BYTES = 512 * 1024;

  /** The most that a writer puts in one segment, which keeps it within that. */
  public static final int MAX_WRITTEN = 256 * 1024;

  // The values of the field that says how literals are held.
  private static final int PLAIN = 0;
  private static final int RELATIVE = 1;

  private MatchesSegment() {}

  static List<Claim> largestClaims() {
    return claims(SegmentDecoder.MAX_LENGTH);
  }

  /** Returns the most that reading a segment of up to this length claims. */
  public static List<Claim> claims(int length) {
    // At worst, three literals and a match of two take a token, an extra and an offset code.
    int total = Math.min(length + length / 5 + 1, MAX_SEQUENCE_BYTES);
    int most = total + MatchExpander.slack(total);
    return List.of(
        new Claim(
            Claim.Purpose.MATCHES, ClaimedBuffer.capacityFor(most) + MatchExpander.FIXED_BYTES));
  }

  public static void write(
      MatchSequences found,
      int length,
      ByteSequenceWriter literals,
      ByteSequenceWriter others,
      BitWriter out) {
    SegmentKind.MATCHES.writeId(out);
    out.writeByte(found.hasRelativeLiterals() ? RELATIVE : PLAIN);
    out.writeVarint(length);
    for (MatchSequence sequence : MatchSequence.ALL) {
      out.writeVarint(found.get(sequence).position());
    }
    for (MatchSequence sequence : MatchSequence.ALL) {
      BitWriter bytes = found.get(sequence);
      ByteSequenceWriter writer = sequence == MatchSequence.LITERALS ? literals : others;
      writer.write(bytes.array(), 0, bytes.position(), out);
    }
    out.writeBytes(found.rawBits().array(), 0, found.rawBits().position());
  }

  static final class Reader implements SegmentReader {

    private final SegmentDecoder decoder;
    private final int[] ends = new int[MatchSequence.ALL.size()];
    private @Nullable MatchExpander expander;
    private final ClaimedBuffer buffer;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.buffer = new ClaimedBuffer(decoder.budget);
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      boolean relative = SegmentReader.readByteIn(in, "literal form", PLAIN, RELATIVE) == RELATIVE;
      int length = SegmentReader.readLength(in, end - start);
      int total = readCounts(in, length);
      int needed = total + MatchExpander.slack(total - ends[MatchSequence.LITERALS.index()]);
      byte[] sequences = buffer.ensure(needed, in.offset());
      if (expander == null) {
        decoder.budget.newAccount().claim(MatchExpander.FIXED_BYTES, in.offset());
        expander = new MatchExpander();
      }
      decoder.report(relative ? "matches:relative" : "matches", length, null);
      for (int i = 0; i < ends.length; i++) {
        decoder.read(
            in, sequences, i == 0 ? 0 : ends[i - 1], ends[i], MatchSequence.ALL.get(i).title);
      }
      expander.aim(origin, start, start + length, relative);
      expander.expand(in, sequences, ends, out, decoder.dictionary().content());
      return length;
    }

    private int readCounts(BitReader in, int length) throws HuffCorruptException {
      int total = 0;
      for (int i = 0; i < ends.length; i++) {
        int count = in.readVarint();
        if (count > length) {
          throw in.corrupt("sequence of " + count + " bytes is longer than its segment");
        }
        total += count;
        ends[i] = total;
      }
      if (total > MAX_SEQUENCE_BYTES) {
        throw in.corrupt("sequences of a matches segment add up to more than 512 KiB");
      }
      return total;
    }
  }
}
