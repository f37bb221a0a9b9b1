package io.huffcodec.huffman.kernel;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeBuilder;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;
import java.util.Random;

/** Compares each vector kernel with plain code on a small input, in case the API has changed. */
final class SelfTest {
  private static final int LENGTH = 1100;

  private final Vectors vectors;
  private final byte[] data = new byte[LENGTH];
  private final CodeTree tree = new CodeTree();

  private SelfTest(Vectors vectors) {
    this.vectors = vectors;
    Random random = new Random(1);
    int[] counts = new int[1 << Byte.SIZE];
    for (int i = 0; i < LENGTH; i++) {
      data[i] = (byte) (37 * random.nextInt(1 << random.nextInt(9)));
      counts[data[i] & 0xFF]++;
    }
    CodeBuilder code = new CodeBuilder();
    code.build(counts, counts.length, LaneCode.MAX_LENGTH);
    code.toCanonicalTree(tree);
  }

  static boolean passes(Vectors vectors) {
    SelfTest test = new SelfTest(vectors);
    return test.lanes() && test.scans();
  }

  private boolean lanes() {
    LaneCode code = new LaneCode();
    code.loadToEncode(tree);
    code.loadToDecode(tree);
    int end = 3 * LENGTH;
    byte[] plain = new byte[2 * end];
    byte[] packed = new byte[2 * end];
    int start = new LanePacker().pack(null, code, data, 0, LENGTH, plain, end);
    if (new LanePacker().pack(vectors, code, data, 0, LENGTH, packed, end) != start
        || !Arrays.equals(plain, start, end, packed, start, end)) {
      return false;
    }
    byte[] restored = new byte[LENGTH];
    try {
      BitReader in = new BitReader();
      in.reset(packed, packed.length - Bytes.SLACK, 0);
      in.skipBits(Byte.SIZE * start);
      new LaneUnpacker().unpack(vectors, code, in, restored, 0, LENGTH);
    } catch (HuffCorruptException e) {
      return false;
    }
    return Arrays.equals(data, restored);
  }

  private boolean scans() {
    byte[] rare = new byte[LENGTH];
    rare[700] = (byte) 0xC3;
    byte[] marks = new byte[1 << Byte.SIZE];
    Arrays.fill(marks, (byte) 1);
    marks[0xC3] = 0;
    return vectors.skipMarked(marks, rare, 0, LENGTH) <= 700;
  }
}
