package io.huffcodec.model.ranges;

import io.huffcodec.support.bits.Bytes;

/**
 * Turns the distances in machine code into addresses, so that all calls of one function look alike.
 * Each rule can be undone on any bytes, since it never changes those that it goes by.
 */
public final class Addresses {
  public static final int X86_CALL = 0xE8;

  /** The top six bits of BL. */
  public static final int ARM_CALL = 0x25;

  public static final int ARM_CALL_BITS = 26;

  // A ModRM byte with these bits says that an operand is relative to the instruction pointer.
  private static final int MODRM_MASK = 0xC7;
  private static final int MODRM_RELATIVE = 0x05;

  /** An x86 distance is converted if it fits 25 bits, and so is unlikely to be other data. */
  private static final int UNUSED_BITS = 7;

  private static final int ADRP_MASK = 0x9F000000;
  private static final int ADRP = 0x90000000;
  private static final int PAGE_BITS = 12;

  /** By opcode, whether compilers often give it such an operand. */
  private static final boolean[] TAKES_OPERAND = new boolean[256];

  static {
    String opcodes =
        "030B101128292B2E2F3338393A3B54575859" + "5C5E636F7E7F8081838588898A8B8DB6B7C6C7D6F6FF";
    for (int at = 0; at < opcodes.length(); at += 2) {
      TAKES_OPERAND[Integer.parseInt(opcodes.substring(at, at + 2), 16)] = true;
    }
  }

  private Addresses() {}

  static void convertX86(byte[] code, int start, int end, int address, boolean toAbsolute) {
    int last = end - Long.BYTES;
    for (int at = start, plain = start; at <= last; ) {
      long word = Bytes.getLong(code, at);
      long found =
          Bytes.firstZero(word ^ Bytes.eightOf(X86_CALL))
              | Bytes.firstZero((word & Bytes.eightOf(MODRM_MASK)) ^ Bytes.eightOf(MODRM_RELATIVE));
      at += Long.numberOfTrailingZeros(found) >>> 3;
      if (found == 0 || at > last) {
        continue;
      }
      // The byte before is no opcode if it belongs to the last operand.
      if (code[at] == (byte) X86_CALL || (at > plain && TAKES_OPERAND[code[at - 1] & 0xFF])) {
        int next = address + at + 1 + Integer.BYTES - start;
        int operand = Bytes.getInt(code, at + 1);
        Bytes.putInt(
            code,
            at + 1,
            toAbsolute
                ? Integer.reverseBytes(add(operand, next))
                : add(Integer.reverseBytes(operand), -next));
        at += Integer.BYTES;
        plain = at + 1;
      }
      at++;
    }
  }

  private static int add(int operand, int amount) {
    return isNear(operand) ? (operand + amount) << UNUSED_BITS >> UNUSED_BITS : operand;
  }

  public static boolean isNear(int x86Distance) {
    return x86Distance << UNUSED_BITS >> UNUSED_BITS == x86Distance;
  }

  static void convertArm(byte[] code, int start, int end, int address, boolean toAbsolute) {
    int sign = toAbsolute ? 1 : -1;
    for (int at = start; at <= end - Integer.BYTES; at += Integer.BYTES) {
      int word = Bytes.getInt(code, at);
      int here = address + at - start;
      if (word >>> ARM_CALL_BITS == ARM_CALL) {
        int target = (word + sign * (here >>> 2)) & ~(-1 << ARM_CALL_BITS);
        Bytes.putInt(code, at, (ARM_CALL << ARM_CALL_BITS) | target);
      } else if ((word & ADRP_MASK) == ADRP) {
        // Its number has 21 bits, of which the lowest two are bits 29 and 30, and the rest 5 to 23.
        int page = (((word >>> 29) & 3) | ((word >>> 3) & 0x1FFFFC)) + sign * (here >>> PAGE_BITS);
        Bytes.putInt(
            code, at, (word & (ADRP_MASK | 0x1F)) | ((page & 3) << 29) | ((page & 0x1FFFFC) << 3));
      }
    }
  }
}
