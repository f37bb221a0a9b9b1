package io.huffcodec.segment;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.matches.MatchList;
import io.huffcodec.model.matches.ShortMatches;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;

/** Short matches: one stream of bits, under codes that the reader already has. */
public final class ShortSegment {
  private ShortSegment() {}

  public static void write(
      Dictionary dictionary, MatchList matches, byte[] data, int start, int end, BitWriter out) {
    SegmentKind.SHORT.writeId(out);
    ShortMatches.write(dictionary.codes(), matches, data, start, end, out);
  }

  record Reader(SegmentDecoder decoder) implements SegmentReader {
    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      Dictionary dictionary = decoder.dictionary();
      int length =
          ShortMatches.read(dictionary.codes(), dictionary.content(), in, out, origin, start, end)
              - start;
      if (length == 0) {
        throw in.corrupt("short matches give no bytes");
      }
      decoder.report("short", length, null);
      return length;
    }
  }
}
