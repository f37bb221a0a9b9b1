package io.huffcodec.huffman.kernel;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.support.bits.BitReader;
import java.util.Arrays;

/**
 * Runs a vector kernel on made-up bytes until it is fast. Its two variants take all of the kernel's
 * branches, since compiled code that meets a new one is thrown away.
 */
final class KernelWarmUp {
  /** Short, since the JIT counts calls as well as turns of a loop. */
  private static final int LENGTH = 2200;

  /** A compiled kernel takes a tenth of this for one run, and an uncompiled one ten times this. */
  private static final long FAST_NANOS = 10_000;

  private static final long PATIENCE_NANOS = 30_000_000_000L;
  private static final int PACKED_END = 2 * LENGTH;
  private static final byte RARE = (byte) 0xFF;

  private final Vectors vectors;
  private final byte[] data = new byte[LENGTH];
  private final byte[] scratch = new byte[2 * PACKED_END];
  private final byte[] packed = new byte[2 * PACKED_END];
  private final byte[] marks = new byte[1 << Byte.SIZE];
  private final LaneCode laneCode = new LaneCode();
  private final LanePacker packer = new LanePacker();
  private final LaneUnpacker unpacker = new LaneUnpacker();
  private final BitReader in = new BitReader();
  private final int packedStart;

  KernelWarmUp(Vectors vectors) {
    this.vectors = vectors;
    CodeTree tree = new CodeTree();
    for (int symbol = 0; symbol < marks.length; symbol++) {
      tree.addLeaf(symbol, Byte.SIZE);
      marks[symbol] = (byte) ((byte) symbol == RARE ? 0 : 1);
    }
    laneCode.loadToEncode(tree);
    laneCode.loadToDecode(tree);
    Arrays.fill(data, LENGTH - 200, LENGTH - 198, RARE);
    packedStart = packer.pack(null, laneCode, data, 0, LENGTH, packed, PACKED_END);
  }

  /** Returns false if the kernel stays slow, as it does where the JIT cannot compile it. */
  boolean getsFast(KernelJob job) {
    try {
      for (long first = System.nanoTime(), now = first; now - first < PATIENCE_NANOS; ) {
        long before = now;
        run(job, false);
        run(job, true);
        now = System.nanoTime();
        if (now - before < 2 * FAST_NANOS) {
          return true;
        }
      }
      return false;
    } catch (HuffCorruptException | RuntimeException e) {
      return false;
    }
  }

  private void run(KernelJob job, boolean variant) throws HuffCorruptException {
    int end = variant ? LENGTH : LENGTH - 256;
    switch (job) {
      case PACK_LANES -> packer.pack(vectors, laneCode, data, 0, end, scratch, PACKED_END);
      case UNPACK_LANES -> {
        in.reset(packed, variant ? PACKED_END : PACKED_END + LENGTH, 0);
        in.skipBits(Byte.SIZE * packedStart);
        unpacker.unpack(vectors, laneCode, in, scratch, 0, LENGTH);
      }
      case SKIP_MARKED -> vectors.skipMarked(marks, data, 0, end);
    }
  }
}
