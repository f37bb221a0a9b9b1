package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.ValueCopies;
import java.util.Arrays;

/** A growing list of slices of one array, which has {@link ValueCopies#SLACK} after them. */
final class SliceList {
  final byte[] bytes;
  int[] slices;
  int count;

  SliceList(byte[] bytes, int capacity) {
    this.bytes = bytes;
    this.slices = new int[Math.max(capacity, 1)];
  }

  void add(int slice) {
    if (count == slices.length) {
      slices = Arrays.copyOf(slices, 4 * count);
    }
    slices[count++] = slice;
  }

  int start(int index) {
    return Slice.start(slices[index]);
  }

  int length(int index) {
    return Slice.length(slices[index]);
  }

  int totalLength() {
    int total = 0;
    for (int i = 0; i < count; i++) {
      total += length(i);
    }
    return total;
  }
}
