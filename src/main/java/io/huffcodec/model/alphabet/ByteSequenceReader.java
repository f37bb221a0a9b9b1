package io.huffcodec.model.alphabet;

import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;

/** Reads what a {@link ByteSequenceWriter} wrote. */
public interface ByteSequenceReader {
  /**
   * Fills {@code out} from {@code start} to {@code end}.
   *
   * @param part what the bytes are, for those who inspect a file
   */
  void read(BitReader in, byte[] out, int start, int end, String part) throws HuffException;
}
