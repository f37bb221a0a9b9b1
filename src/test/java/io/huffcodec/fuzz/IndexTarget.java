package io.huffcodec.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecIndex;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes its input as edits to the index of the second of two members, whose check is then made
 * right, and as damage after that. The members are alike but for their bytes, so that the heads of
 * one could pass for those of the other.
 */
final class IndexTarget {
  /** Entries that are closer than 4 KiB would go unused. */
  private static final int BLOCK = 4100;

  private static final int BLOCKS = 5;
  private static final int MAX_EDITS = 6;
  private static final byte[] DATA = Samples.noise(2 * BLOCKS * BLOCK, 25);
  private static final byte[] FIRST = member(0).toBytes();
  private static final HuffParameters.Builder PLAIN = HuffParameters.builder();

  private IndexTarget() {}

  private static SpecIndex member(int number) {
    return new SpecIndex(
        IntStream.range(number * BLOCKS, (number + 1) * BLOCKS)
            .mapToObj(i -> Arrays.copyOfRange(DATA, i * BLOCK, (i + 1) * BLOCK))
            .toArray(byte[][]::new));
  }

  static void run(byte[] input) throws IOException {
    SpecIndex member = member(1);
    long position = member.position;
    ByteBuffer edits = ByteBuffer.wrap(input);
    for (int i = 0; i < MAX_EDITS && edits.remaining() >= 3; i++) {
      edit(member, edits.get() & 0xFF, edits.getShort());
    }
    byte[] file = Samples.concat(FIRST, member.toBytes());
    if (edits.remaining() == 2) {
      file[file.length - 1 - (edits.get() & 63)] ^= edits.get();
    }

    byte[] streamed = orNull(() -> Huff.decompress(file));
    byte[] inOrder = orNull(() -> Huff.readThroughChannel(file, PLAIN));
    assertTrue(streamed == null || (inOrder != null && Arrays.equals(DATA, streamed)));
    assertTrue(inOrder == null || Arrays.equals(DATA, inOrder));

    SeekableByteChannel channel = orNull(() -> Huff.channel(file, PLAIN));
    boolean isFramedTruly = member.position == position && member.total == BLOCKS * BLOCK;
    if (channel != null && isFramedTruly) {
      assertEquals(DATA.length, channel.size());
    }
    for (int at = DATA.length - 50; channel != null && at >= 0; at -= BLOCK) {
      ByteBuffer read = ByteBuffer.allocate(8);
      channel.position(at);
      if (orNull(() -> channel.read(read)) != null && isFramedTruly) {
        assertArrayEquals(Arrays.copyOfRange(DATA, at, at + 8), read.array());
      }
    }
  }

  private static void edit(SpecIndex member, int kind, int amount) {
    int step = Math.floorMod(kind >> 3, member.steps.size());
    long old = member.steps.get(step);
    switch (kind & 7) {
      case 0 -> member.position = Math.max(0, member.position + amount);
      case 1 -> member.total = Math.max(0, member.total + amount);
      case 2 -> member.blocks = Math.max(0, member.blocks + amount);
      case 3 -> member.steps.add(step, (long) Math.abs(amount));
      case 4 -> member.steps.remove(step);
      case 5 -> member.steps.set(step, (old << (amount & 63)) & Long.MAX_VALUE);
      default -> member.steps.set(step, (old + amount) & Long.MAX_VALUE);
    }
  }

  private static <T> @Nullable T orNull(IOSupplier<T> reading) throws IOException {
    try {
      return reading.get();
    } catch (HuffException refused) {
      return null;
    }
  }
}
