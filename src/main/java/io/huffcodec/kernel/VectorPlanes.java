package io.huffcodec.kernel;

import static io.huffcodec.kernel.VectorSteps.BYTES;
import static io.huffcodec.kernel.VectorSteps.PICK;
import static io.huffcodec.kernel.VectorSteps.STEP;
import static io.huffcodec.kernel.VectorSteps.indexes;

import jdk.incubator.vector.ByteVector;

/** Splits records of 2 or 4 bytes into planes and merges them, 64 records at a time. */
final class VectorPlanes {
  private static final byte[] EVEN = indexes(i -> 2 * i);
  private static final byte[] ODD = indexes(i -> 2 * i + 1);
  private static final byte[] ZIP_FIRST = indexes(i -> i / 2 + STEP * (i % 2));
  private static final byte[] ZIP_LAST = indexes(i -> STEP / 2 + i / 2 + STEP * (i % 2));

  private VectorPlanes() {}

  private static int planeStart(int plane, int length, int width) {
    return plane * (length / width) + Math.min(plane, length % width);
  }

  static int splitTwo(byte[] records, int offset, int length, byte[] planes) throws Throwable {
    ByteVector even = ByteVector.fromArray(BYTES, EVEN, 0);
    ByteVector odd = ByteVector.fromArray(BYTES, ODD, 0);
    int second = planeStart(1, length, 2);
    int count = Vectors.wholeSteps(length / 2);
    for (int i = 0; i < count; i += STEP) {
      ByteVector a = ByteVector.fromArray(BYTES, records, offset + 2 * i);
      ByteVector b = ByteVector.fromArray(BYTES, records, offset + 2 * i + STEP);
      ((ByteVector) PICK.invokeExact(even, a, b)).intoArray(planes, i);
      ((ByteVector) PICK.invokeExact(odd, a, b)).intoArray(planes, second + i);
    }
    return count;
  }

  static int mergeTwo(byte[] planes, int length, byte[] records, int offset) throws Throwable {
    ByteVector zipFirst = ByteVector.fromArray(BYTES, ZIP_FIRST, 0);
    ByteVector zipLast = ByteVector.fromArray(BYTES, ZIP_LAST, 0);
    int second = planeStart(1, length, 2);
    int count = Vectors.wholeSteps(length / 2);
    for (int i = 0; i < count; i += STEP) {
      ByteVector a = ByteVector.fromArray(BYTES, planes, i);
      ByteVector b = ByteVector.fromArray(BYTES, planes, second + i);
      ((ByteVector) PICK.invokeExact(zipFirst, a, b)).intoArray(records, offset + 2 * i);
      ((ByteVector) PICK.invokeExact(zipLast, a, b)).intoArray(records, offset + 2 * i + STEP);
    }
    return count;
  }

  /** Parts the even bytes from the odd, and then does so again. */
  static int splitFour(byte[] records, int offset, int length, byte[] planes) throws Throwable {
    ByteVector even = ByteVector.fromArray(BYTES, EVEN, 0);
    ByteVector odd = ByteVector.fromArray(BYTES, ODD, 0);
    int second = planeStart(1, length, 4);
    int third = planeStart(2, length, 4);
    int fourth = planeStart(3, length, 4);
    int count = Vectors.wholeSteps(length / 4);
    for (int i = 0; i < count; i += STEP) {
      ByteVector a = ByteVector.fromArray(BYTES, records, offset + 4 * i);
      ByteVector b = ByteVector.fromArray(BYTES, records, offset + 4 * i + STEP);
      ByteVector c = ByteVector.fromArray(BYTES, records, offset + 4 * i + 2 * STEP);
      ByteVector d = ByteVector.fromArray(BYTES, records, offset + 4 * i + 3 * STEP);
      ByteVector firstEven = (ByteVector) PICK.invokeExact(even, a, b);
      ByteVector lastEven = (ByteVector) PICK.invokeExact(even, c, d);
      ByteVector firstOdd = (ByteVector) PICK.invokeExact(odd, a, b);
      ByteVector lastOdd = (ByteVector) PICK.invokeExact(odd, c, d);
      ((ByteVector) PICK.invokeExact(even, firstEven, lastEven)).intoArray(planes, i);
      ((ByteVector) PICK.invokeExact(even, firstOdd, lastOdd)).intoArray(planes, second + i);
      ((ByteVector) PICK.invokeExact(odd, firstEven, lastEven)).intoArray(planes, third + i);
      ((ByteVector) PICK.invokeExact(odd, firstOdd, lastOdd)).intoArray(planes, fourth + i);
    }
    return count;
  }

  static int mergeFour(byte[] planes, int length, byte[] records, int offset) throws Throwable {
    ByteVector zipFirst = ByteVector.fromArray(BYTES, ZIP_FIRST, 0);
    ByteVector zipLast = ByteVector.fromArray(BYTES, ZIP_LAST, 0);
    int second = planeStart(1, length, 4);
    int third = planeStart(2, length, 4);
    int fourth = planeStart(3, length, 4);
    int count = Vectors.wholeSteps(length / 4);
    for (int i = 0; i < count; i += STEP) {
      ByteVector a = ByteVector.fromArray(BYTES, planes, i);
      ByteVector b = ByteVector.fromArray(BYTES, planes, second + i);
      ByteVector c = ByteVector.fromArray(BYTES, planes, third + i);
      ByteVector d = ByteVector.fromArray(BYTES, planes, fourth + i);
      ByteVector firstEven = (ByteVector) PICK.invokeExact(zipFirst, a, c);
      ByteVector lastEven = (ByteVector) PICK.invokeExact(zipLast, a, c);
      ByteVector firstOdd = (ByteVector) PICK.invokeExact(zipFirst, b, d);
      ByteVector lastOdd = (ByteVector) PICK.invokeExact(zipLast, b, d);
      int at = offset + 4 * i;
      ((ByteVector) PICK.invokeExact(zipFirst, firstEven, firstOdd)).intoArray(records, at);
      ((ByteVector) PICK.invokeExact(zipLast, firstEven, firstOdd)).intoArray(records, at + STEP);
      ((ByteVector) PICK.invokeExact(zipFirst, lastEven, lastOdd))
          .intoArray(records, at + 2 * STEP);
      ((ByteVector) PICK.invokeExact(zipLast, lastEven, lastOdd)).intoArray(records, at + 3 * STEP);
    }
    return count;
  }
}
