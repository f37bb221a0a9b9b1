package io.huffcodec.segment;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.matches.Deal;
import io.huffcodec.model.matches.LiteralForm;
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
    writeFields(
        found.hasRelativeLiterals() ? LiteralForm.RELATIVE : 0,
        found,
        length,
        literals,
        others,
        others,
        out);
  }

  static void writeFields(
      int literalForm,
      MatchSequences found,
      int length,
      ByteSequenceWriter literals,
      ByteSequenceWriter tokens,
      ByteSequenceWriter others,
      BitWriter out) {
    out.writeByte(literalForm);
    out.writeVarint(length);
    for (MatchSequence sequence : MatchSequence.ALL) {
      out.writeVarint(found.get(sequence).position());
    }
    for (MatchSequence sequence : MatchSequence.ALL) {
      BitWriter bytes = found.get(sequence);
      ByteSequenceWriter writer =
          sequence == MatchSequence.LITERALS
              ? literals
              : sequence == MatchSequence.TOKENS ? tokens : others;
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
      return read(in, out, origin, start, end, List.of());
    }

    /** Does the same where the first sequences each have a deal before them, read into these. */
    int read(BitReader in, byte[] out, int origin, int start, int end, List<Deal> deals)
        throws HuffException {
      int mostForm = LiteralForm.RELATIVE | (deals.isEmpty() ? 0 : LiteralForm.BY_PLACE);
      int form = SegmentReader.readByteIn(in, "literal form", 0, mostForm);
      int length = SegmentReader.readLength(in, end - start);
      int total = readCounts(in, length);
      int needed = total + MatchExpander.slack(total - ends[MatchSequence.LITERALS.index()]);
      byte[] sequences = buffer.ensure(needed, in.offset());
      if (expander == null) {
        decoder.budget.newAccount().claim(MatchExpander.FIXED_BYTES, in.offset());
        expander = new MatchExpander();
      }
      if (decoder.isObserved()) {
        String relative = (form & LiteralForm.RELATIVE) != 0 ? ":relative" : "";
        String place = (form & LiteralForm.BY_PLACE) != 0 ? ":by-place" : "";
        decoder.report((deals.isEmpty() ? "matches" : "dealt") + relative + place, length, null);
      }
      for (int i = 0, from = 0; i < ends.length; from = ends[i++]) {
        if (i < deals.size()) {
          deals.get(i).read(in, decoder, from, ends[i]);
        }
        decoder.read(in, sequences, from, ends[i], MatchSequence.ALL.get(i).title);
      }
      if (!deals.isEmpty() && deals.get(1).hands > 1) {
        // No byte has been given yet, so the tokens can be put in order in the bytes' place.
        deals.get(1).collect(sequences, ends[0], ends[1], out, start, in);
      }
      expander.aim(
          origin,
          start,
          start + length,
          form,
          !deals.isEmpty() && deals.get(0).hands > 1 ? deals.get(0) : null);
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

  static Reader readerOf(SegmentDecoder decoder) {
    return (Reader) decoder.reader(SegmentKind.MATCHES);
  }
}
