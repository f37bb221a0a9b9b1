package io.huffcodec.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;

/** Files that look like programs: a header, and then calls of a few functions among other code. */
public enum Programs {
  ELF_X86(false, 0x464C457F, 18, 0x3E),
  ELF_ARM(true, 0x464C457F, 18, 0xB7),
  PE_X86(false, 0x4550, 4, 0x8664),
  PE_ARM(true, 0x4550, 4, 0xAA64),
  MACH_O_X86(false, 0xFEEDFACF, 4, 0x01000007),
  MACH_O_ARM(true, 0xFEEDFACF, 4, 0x0100000C);

  public static final int HEADER_BYTES = 64;

  private final boolean isArm;
  private final int magic;
  private final int machineAt;
  private final int machine;

  Programs(boolean isArm, int magic, int machineAt, int machine) {
    this.isArm = isArm;
    this.magic = magic;
    this.machineAt = machineAt;
    this.machine = machine;
  }

  public byte[] linked(int length, long seed) {
    return make(length, seed, true);
  }

  /** Its calls are not yet filled in. */
  public byte[] object(int length, long seed) {
    return make(length, seed, false);
  }

  private byte[] make(int length, long seed, boolean isLinked) {
    Random random = new Random(seed);
    int[] functions = random.ints(64, 0, length / 4).map(word -> 4 * word).toArray();
    int[] others = random.ints(16).map(word -> word & 0x43424140).toArray();
    ByteBuffer code = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    code.putInt(magic).putInt(machineAt, machine).position(HEADER_BYTES);
    while (code.remaining() >= 13) {
      code.putInt(others[random.nextInt(16)]).putInt(others[random.nextInt(16)]);
      int distance = functions[random.nextInt(64)] - code.position();
      if (isArm) {
        code.putInt(0x94000000 | (isLinked ? (distance >> 2) & 0x3FFFFFF : 0));
      } else {
        code.put((byte) 0xE8).putInt(isLinked ? distance - 5 : 0);
      }
    }
    return code.array();
  }
}
