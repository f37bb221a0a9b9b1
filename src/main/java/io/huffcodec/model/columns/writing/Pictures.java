package io.huffcodec.model.columns.writing;

import io.huffcodec.model.columns.Digits;
import io.huffcodec.model.columns.Slice;
import io.huffcodec.model.columns.ValueCopies;

/** Some values, each as a picture with 0 for its last digits, and those digits as a number. */
public final class Pictures {
  public final SliceList distinct;
  public final int[] ids;
  public final long[] numbers;

  public Pictures(SliceList values) {
    byte[] source = values.bytes;
    byte[] bytes = new byte[values.totalLength() + ValueCopies.SLACK];
    ValueInterner dictionary = new ValueInterner(bytes);
    distinct = dictionary.entries;
    ids = new int[values.count];
    numbers = new long[values.count];
    for (int i = 0, start = 0; i < values.count; i++) {
      int length = values.length(i);
      int end = ValueCopies.copy(source, values.start(i), bytes, start, length);
      numbers[i] = Digits.takeNumber(bytes, start, end, true);
      int known = distinct.count;
      ids[i] = dictionary.add(Slice.of(start, length));
      start = distinct.count > known ? end : start;
    }
  }
}
