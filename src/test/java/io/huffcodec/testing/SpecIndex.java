package io.huffcodec.testing;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes a member of stored blocks with an indexed end record, from the spec. The fields start out
 * true, and may be changed so that bad records can be made.
 */
public final class SpecIndex {
  private final byte[] front;
  private final int version;

  public long position;
  public long blocks;
  public long total;
  public int chain;
  public int tagAgain;

  /** The chain after the first block, and then that of each entry. Version 1 has none. */
  public final List<Integer> chains = new ArrayList<>(List.of(0));

  /** For each entry, its position step and its offset step. */
  public final List<Long> steps = new ArrayList<>();

  /** Puts a sync record, with its entry, before each block but the first. */
  public SpecIndex(byte[]... decoded) {
    this(2, decoded);
  }

  public SpecIndex(int version, byte[]... decoded) {
    this.version = version;
    tagAgain = version + 2;
    SpecFile file = new SpecFile(version).member();
    long lastSync = 0;
    for (int i = 0; i < decoded.length; i++) {
      if (i > 0) {
        steps.add(file.length() - lastSync);
        steps.add((long) decoded[i - 1].length);
        lastSync = file.length();
        chains.add(file.chain());
        file.sync();
      }
      file.stored(decoded[i]);
      if (i == 0) {
        chains.set(0, file.chain());
      }
      total += decoded[i].length;
    }
    front = file.toBytes();
    position = front.length;
    blocks = decoded.length;
    chain = file.chain();
  }

  /** Returns the fields between the two lengths. */
  public Wire index() {
    List<Long> varints = new ArrayList<>(List.of(position, blocks));
    varints.addAll(steps);
    Wire index = new Wire();
    for (int i = 0; i < varints.size(); i++) {
      if (version == 2 && i % 2 == 0) {
        index.u32(i / 2 < chains.size() ? chains.get(i / 2) : 0);
      }
      index.varint(varints.get(i));
    }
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
    byte[] before = Wire.of(version + 2).u32(length).add(index).u32(lengthAgain).toBytes();
    byte[] after = Wire.of(tagAgain).varint(total).u32(chain).toBytes();
    byte[] check = new Wire().u32(Wire.crc(Samples.concat(before, after))).toBytes();
    return Samples.concat(front, before, check, after);
  }
}
