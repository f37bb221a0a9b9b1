package io.huffcodec.huffman.kernel;

import static io.huffcodec.huffman.kernel.VectorSteps.BYTES;
import static io.huffcodec.huffman.kernel.VectorSteps.PICK;
import static io.huffcodec.huffman.kernel.VectorSteps.STEP;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/** Passes over bytes that are of no interest. */
final class VectorScans {
  private VectorScans() {}

  static int skipMarked(byte[] marks, byte[] data, int start, int end) throws Throwable {
    ByteVector marks0 = ByteVector.fromArray(BYTES, marks, 0);
    ByteVector marks1 = ByteVector.fromArray(BYTES, marks, STEP);
    ByteVector marks2 = ByteVector.fromArray(BYTES, marks, 2 * STEP);
    ByteVector marks3 = ByteVector.fromArray(BYTES, marks, 3 * STEP);
    int at = start;
    for (; at <= end - STEP; at += STEP) {
      ByteVector symbols = ByteVector.fromArray(BYTES, data, at);
      VectorMask<Byte> isHigh = symbols.compare(LT, (byte) 0);
      ByteVector found =
          ((ByteVector) PICK.invokeExact(symbols, marks0, marks1))
              .blend((ByteVector) PICK.invokeExact(symbols, marks2, marks3), isHigh);
      if (found.compare(EQ, (byte) 0).anyTrue()) {
        break;
      }
    }
    return at;
  }
}
