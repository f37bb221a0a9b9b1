package io.huffcodec.model.columns.planning;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/**
 * Stands in for the writer of a short sequence, at a fraction of its time: it passes over about as
 * many bytes as that would write. It is reused.
 */
final class SequenceEstimator implements ByteSequenceWriter {
  private static final int TABLE_BITS = 10;
  private static final int MATCH_BITS = 18;
  private static final int FRAMING_BITS = 24;

  /**
   * Each chunk is priced under a code of its own, as groups of values will be. A longer one would
   * mix the stripes of a sample, which may come from different groups.
   */
  private static final int CHUNK = 256;

  private final int[] positions = new int[1 << TABLE_BITS];
  private final int[] counts = new int[Histogram.SYMBOLS];

  @Override
  public void write(byte[] data, int start, int end, BitWriter out) {
    Arrays.fill(positions, start);
    long bits = FRAMING_BITS;
    for (int from = start, to; from < end; from = to) {
      to = end - from < CHUNK * 3 / 2 ? end : from + CHUNK;
      bits += chunkBits(data, from, to);
    }
    int bytes = (int) (bits / Byte.SIZE);
    out.reserve(bytes);
    out.seek(out.position() + bytes);
  }

  private long chunkBits(byte[] data, int from, int to) {
    Arrays.fill(counts, 0);
    for (int at = from; at < to; at++) {
      counts[data[at] & 0xFF]++;
    }
    int literals = to - from;
    if (counts[data[from] & 0xFF] == literals) {
      return 0;
    }
    long plainBits = Entropy.sampledBits(counts, literals, Layout.MAX_BYTE_CODE_LENGTH);
    int leastLength = (int) Math.max(Integer.BYTES, (long) MATCH_BITS * literals / plainBits + 1);
    int lastWord = leastLength - Integer.BYTES;
    int matches = 0;
    for (int at = from; at < to - Integer.BYTES; at++) {
      int word = Bytes.getInt(data, at);
      int slot = (word * 0x9E3779B1) >>> -TABLE_BITS;
      int earlier = positions[slot];
      positions[slot] = at;
      if (earlier < at
          && Bytes.getInt(data, earlier) == word
          && at + leastLength <= to
          && Bytes.getInt(data, earlier + lastWord) == Bytes.getInt(data, at + lastWord)) {
        int differing = Arrays.mismatch(data, at, to, data, earlier, earlier + to - at);
        int length = differing < 0 ? to - at : differing;
        if (length >= leastLength) {
          for (int i = at; i < at + length; i++) {
            counts[data[i] & 0xFF]--;
          }
          literals -= length;
          matches++;
          at += length - 1;
        }
      }
    }
    return matches == 0
        ? plainBits
        : Math.min(
            plainBits,
            (long) matches * MATCH_BITS
                + Entropy.sampledBits(counts, literals, Layout.MAX_BYTE_CODE_LENGTH));
  }
}
