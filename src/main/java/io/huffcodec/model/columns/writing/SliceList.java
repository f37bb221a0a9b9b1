package io.huffcodec.model.columns.writing;

import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.ValueCopies;
import java.util.Arrays;

/** A growing list of slices of one array, which has {@link ValueCopies#SLACK} after them. */
public final class SliceList {
  public final byte[] bytes;
  public int[] slices;
  public int count;

  public SliceList(byte[] bytes, int capacity) {
    this.bytes = bytes;
    this.slices = new int[Math.max(capacity, 1)];
  }

  public void add(int slice) {
    if (count == slices.length) {
      slices = Arrays.copyOf(slices, 4 * count);
    }
    slices[count++] = slice;
  }

  public int start(int index) {
    return Slice.start(slices[index]);
  }

  public int length(int index) {
    return Slice.length(slices[index]);
  }

  public int totalLength() {
    int total = 0;
    for (int i = 0; i < count; i++) {
      total += length(i);
    }
    return total;
  }
}
