package io.huffcodec.model.numbers;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Bytewise;

/**
 * Turns planes of residuals back into planes of one-byte elements, in place. Each channel is then a
 * row of bytes, so eight are summed at a time.
 */
final class BytePlanes {
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long LOW_BITS = 0x0101010101010101L;

  /** Multiplying by it gives each 16-bit field the sum of itself and those below. */
  private static final long RUNNING_SUMS = 0x0001000100010001L;

  private BytePlanes() {}

  static void undo(SampleModel model, byte[] planes, int length) {
    int count = length / model.channels();
    unzigzag(planes, length);
    for (int channel = 0; channel < model.channels(); channel++) {
      int start = channel * count;
      for (int pass = 0; pass < model.order(); pass++) {
        sum(planes, start, start + count);
      }
      if (model.crossChannel() && channel > 0) {
        addPlaneBefore(planes, start, count);
      }
    }
  }

  private static void unzigzag(byte[] bytes, int length) {
    int at = 0;
    for (; at <= length - Long.BYTES; at += Long.BYTES) {
      long values = Bytes.getLong(bytes, at);
      long signs = values & LOW_BITS;
      Bytes.putLong(bytes, at, ((values ^ signs) >>> 1) ^ ((signs << Byte.SIZE) - signs));
    }
    for (; at < length; at++) {
      bytes[at] = (byte) Integrator.unzigzag(bytes[at] & 0xFF);
    }
  }

  private static void sum(byte[] bytes, int start, int end) {
    int at = start;
    long before = 0;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      long values = Bytes.getLong(bytes, at);
      long odd = (values >>> Byte.SIZE) & EVEN_BYTES;
      long sums = ((values & EVEN_BYTES) + odd + before) * RUNNING_SUMS;
      Bytes.putLong(bytes, at, ((sums - odd) & EVEN_BYTES) | ((sums & EVEN_BYTES) << Byte.SIZE));
      before = (sums >>> 48) & 0xFF;
    }
    for (; at < end; at++) {
      before += bytes[at];
      bytes[at] = (byte) before;
    }
  }

  private static void addPlaneBefore(byte[] bytes, int start, int count) {
    int at = start;
    for (; at <= start + count - Long.BYTES; at += Long.BYTES) {
      Bytes.putLong(
          bytes, at, Bytewise.add(Bytes.getLong(bytes, at), Bytes.getLong(bytes, at - count)));
    }
    for (; at < start + count; at++) {
      bytes[at] += bytes[at - count];
    }
  }
}
