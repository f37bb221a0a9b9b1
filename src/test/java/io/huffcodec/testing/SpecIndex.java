package io.huffcodec.testing;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a member of stored blocks with an indexed end record, from the spec. The fields start out
 * true, and may be changed so that bad records can be made.
 */
public final class SpecIndex {
  private final byte[] front;

  public long position;
  public long blocks;
  public long total;
  public int chain;
  public int tagAgain = 3;

  /** For each entry, its position step and its offset step. */
  public final List<Long> steps = new ArrayList<>();

  /** Puts a sync record, with its entry, before each block but the first. */
  public SpecIndex(byte[]... decoded) {
    SpecFile file = SpecFile.start();
    long lastSync = 0;
    for (int i = 0; i < decoded.length; i++) {
      if (i > 0) {
        steps.add(file.length() - lastSync);
        steps.add((long) decoded[i - 1].length);
        lastSync = file.length();
        file.sync();
      }
      file.stored(decoded[i]);
      total += decoded[i].length;
    }
    front = file.toBytes();
    position = front.length;
    blocks = decoded.length;
    chain = file.chain();
  }

  /** Returns the fields from the position to the last entry. */
  public Wire index() {
    Wire index = new Wire().varint(position).varint(blocks);
    steps.forEach(index::varint);
    return index;
  }

  public byte[] toBytes() {
    return toBytes(index());
  }

  public byte[] toBytes(Wire index) {
    int length = index.toBytes().length;
    return toBytes(length, index, length);
  }

  /** Returns the member, with a check that is right for whatever the record holds. */
  public byte[] toBytes(int length, Wire index, int lengthAgain) {
    byte[] before = Wire.of(3).u32(length).add(index).u32(lengthAgain).toBytes();
    byte[] after = Wire.of(tagAgain).varint(total).u32(chain).toBytes();
    byte[] check = new Wire().u32(Wire.crc(Samples.concat(before, after))).toBytes();
    return Samples.concat(front, before, check, after);
  }
}
