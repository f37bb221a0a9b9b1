package io.huffcodec.model.numbers;

import io.huffcodec.huffman.code.Entropy;
import io.huffcodec.huffman.code.Stripes;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Bytewise;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/** A few evenly spread stripes of some bytes, on which models are compared. It is reused. */
final class ModelProbe {
  /** With fewer bytes, a stripe could lack the three frames that it takes to compare orders. */
  static final int MIN_LENGTH = 1024;

  private static final int STRIPES = 8;
  private static final int STRIPE_BYTES = 1024;

  /** The bytes of each stripe that the rough measures take, or a few frames if that is more. */
  private static final int ROUGH_BYTES = 256;

  /** Two bytes are close if they are from 4 below each other to 3 above. */
  private static final long CLOSE_BIAS = 0x0404040404040404L;

  private static final long FAR_BITS = 0xF8F8F8F8F8F8F8F8L;

  private final Stripes stripes = new Stripes(STRIPES, STRIPE_BYTES);
  private final int[] counts = new int[Histogram.SYMBOLS];
  private final Differencer differencer = new Differencer();
  private final byte[] frames = new byte[STRIPES * STRIPE_BYTES];
  private byte[] data = Empty.BYTES;
  private int start;

  /** Takes at least {@link #MIN_LENGTH} bytes. */
  void aim(byte[] data, int start, int end) {
    this.data = data;
    this.start = start;
    stripes.aim(start, end);
  }

  /** Lets go of what may be the caller's array. */
  void release() {
    data = Empty.BYTES;
  }

  /** Counts the bytes that are close to the one a distance of up to 512 after them. */
  int closeBytes(int distance) {
    int count = 0;
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      int from = stripes.start(stripe);
      for (int at = from; at < from + 2 * ROUGH_BYTES; at += Long.BYTES) {
        long difference =
            Bytewise.subtract(Bytes.getLong(data, at + distance), Bytes.getLong(data, at));
        count += Bytewise.countEqual(Bytewise.add(difference, CLOSE_BIAS) & FAR_BITS, 0);
      }
    }
    return count;
  }

  /**
   * Adds up the widths of some residuals. That is quick, and ranks models of one frame size and
   * width.
   */
  long roughBits(SampleModel model) {
    int size = model.frameSize();
    int length = Math.max(ROUGH_BYTES / size, 3) * size;
    long bits = 0;
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      byte[] residuals = takeResiduals(model, stripe, length);
      // The first two frames have nothing to be predicted from.
      for (int at = 2 * size; at < length; at += model.width()) {
        long residual = Bytes.getLong(residuals, at);
        bits +=
            Long.SIZE
                - Long.numberOfLeadingZeros(residual & (-1L >>> (-Byte.SIZE * model.width())));
      }
    }
    return bits;
  }

  /** Returns the bits that 1,024 bytes take under a model, with a code for each plane. */
  long codedBits(SampleModel model) {
    int size = model.frameSize();
    int length = (STRIPE_BYTES / size - 1) * size;
    int kept = length - 2 * size;
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      byte[] residuals = takeResiduals(model, stripe, length);
      System.arraycopy(residuals, 2 * size, frames, stripe * kept, kept);
    }
    return planeBits(size, stripes.count() * kept);
  }

  /** Returns the same for the bytes as they are, in planes of records of this size. */
  long plainBits(int size) {
    int kept = (STRIPE_BYTES / size - 3) * size;
    for (int stripe = 0; stripe < stripes.count(); stripe++) {
      int from = stripes.start(stripe) - start;
      System.arraycopy(
          data, start + from + Math.floorMod(-from, size), frames, stripe * kept, kept);
    }
    return planeBits(size, stripes.count() * kept);
  }

  private byte[] takeResiduals(SampleModel model, int stripe, int length) {
    int from = stripes.start(stripe) - start;
    return differencer.take(model, data, start + from + model.after(from).lead(), length);
  }

  private long planeBits(int size, int length) {
    long bits = 0;
    for (int plane = 0; plane < size; plane++) {
      Arrays.fill(counts, 0);
      for (int at = plane; at < length; at += size) {
        counts[frames[at] & 0xFF]++;
      }
      bits += Entropy.sampledBits(counts, length / size, Layout.MAX_BYTE_CODE_LENGTH);
    }
    return bits * STRIPE_BYTES / length;
  }
}
