package io.huffcodec.model.columns.writing;

import io.huffcodec.model.columns.Slice;
import io.huffcodec.support.bits.Bits;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/** Numbers values in the order of their first use. */
public final class ValueInterner {
  public static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** A value not found in this many slots is taken as new, so collisions cost size, not time. */
  private static final int MAX_PROBES = 16;

  public final SliceList entries;
  private long[] keys = new long[64];

  /** Each holds an id plus 1, or 0. */
  private int[] slots = new int[256];

  public ValueInterner(byte[] bytes) {
    this.entries = new SliceList(bytes, keys.length);
  }

  /** Replaces a range of slices with their ids. */
  public void number(int[] slices, int from, int to) {
    for (int i = from; i < to; i++) {
      slices[i] = add(slices[i]);
    }
  }

  /** Returns the id of a value, which becomes an entry if it is new. */
  public int add(int slice) {
    int length = Slice.length(slice);
    long key = key(entries.bytes, Slice.start(slice), length);
    int slot = slot(key);
    int id = slots[slot] - 1;
    return id >= 0 && keys[id] == key && holds(id, slice) ? id : probe(slice, key, slot);
  }

  private int probe(int slice, long key, int home) {
    int slot = home;
    for (int probe = 0; probe < MAX_PROBES && slots[slot] != 0; probe++) {
      int id = slots[slot] - 1;
      if (keys[id] == key && holds(id, slice)) {
        return id;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    int id = entries.count;
    keys[id] = key;
    slots[slot] = id + 1;
    entries.add(slice);
    if (entries.count == keys.length) {
      grow();
    }
    return id;
  }

  /** A value of under eight bytes is its own key. That of a longer one is a negative hash. */
  public static long key(byte[] bytes, int start, int length) {
    if (length < Long.BYTES) {
      return (Bytes.getLong(bytes, start) & ~(-1L << (Byte.SIZE * length))) | ((long) length << 56);
    }
    int last = start + length - Long.BYTES;
    long hash = length;
    int at = start;
    do {
      hash = Long.rotateLeft((hash ^ Bytes.getLong(bytes, at)) * MULTIPLIER, 29);
      at += Long.BYTES;
    } while (Bits.isBelow(at, last));
    return (hash + Bytes.getLong(bytes, last)) | Long.MIN_VALUE;
  }

  private int slot(long key) {
    return (int) (((key ^ (key >>> 29)) * MULTIPLIER) >>> 40) & (slots.length - 1);
  }

  /** Tells whether an entry is the same as a value with the same key. */
  private boolean holds(int id, int slice) {
    int length = Slice.length(slice);
    if (length < Long.BYTES) {
      return true;
    }
    byte[] bytes = entries.bytes;
    int start = Slice.start(slice);
    int other = entries.start(id);
    if (length <= 2 * Long.BYTES) {
      // With the same first word, the same key means the same last word.
      return length == entries.length(id)
          && Bytes.getLong(bytes, start) == Bytes.getLong(bytes, other)
          && bytes[start + length - 1] == bytes[other + length - 1];
    }
    return Arrays.equals(bytes, other, other + entries.length(id), bytes, start, start + length);
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 4 * keys.length);
    slots = new int[4 * slots.length];
    for (int id = 0; id < entries.count; id++) {
      int slot = slot(keys[id]);
      for (int probe = 0; probe < MAX_PROBES && slots[slot] != 0; probe++) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = id + 1;
    }
  }
}
