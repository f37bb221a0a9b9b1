package io.huffcodec.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.ranges.Front;
import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.RangeKind;
import io.huffcodec.model.ranges.finding.RangeFinder;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Outcome;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.SpecGroups;
import io.huffcodec.testing.SpecPrepared;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Any ranges of any bytes must be undone as the spec says, and a false front must do no harm. */
final class PreparedTarget {
  private static final int RANGES = 4;
  private static final int CHOICES = 4 * RANGES;

  private PreparedTarget() {}

  /** The first bytes choose the ranges, and the rest are the block. */
  static void run(byte[] input) throws IOException {
    if (input.length <= CHOICES) {
      return;
    }
    byte[] block = Arrays.copyOfRange(input, CHOICES, Math.min(input.length, 1500));
    followsTheSpec(input, block);
    readersAgreeOnAnyFront(
        new String(input, 0, 1 + (input[0] & 0xFF) % CHOICES, ISO_8859_1) + "\0", block);
    whatIsFoundComesBack(
        Arrays.copyOfRange(input, CHOICES, input.length), 1 + 8 * (input[1] & 0xFF));
  }

  private static void followsTheSpec(byte[] choices, byte[] block) throws IOException {
    SpecPrepared expected = new SpecPrepared(new String(block, ISO_8859_1));
    List<Range> ranges = new ArrayList<>();
    for (int at = 0, end = 0; at < CHOICES; at += 4) {
      int start = end + (choices[at] & 7);
      end = Math.min(start + 1 + (choices[at + 1] & 0xFF), block.length);
      if (start < end) {
        RangeKind kind = List.of(RangeKind.values()).get((choices[at + 2] & 0xFF) % 3);
        int address = Integer.rotateLeft(choices[at + 3], choices[at] >> 3) >>> 4;
        ranges.add(new Range(kind, start, end, address));
        switch (kind) {
          case APART -> expected.apart(start, end);
          case X86_64 -> expected.x86(start, end, address);
          case ARM64 -> expected.arm(start, end, address);
        }
      }
    }
    byte[] prepared = block.clone();
    BitWriter front = new BitWriter();
    Front.prepare(ranges, prepared, 0, Integer.MAX_VALUE, front);
    assertEquals(expected.prepared(), new String(prepared, ISO_8859_1));
    assertEquals(expected.front(), new String(front.array(), 0, front.position(), ISO_8859_1));
    byte[] file = new SpecGroups().group(4096).prepared(expected).prepared(expected).end();
    assertArrayEquals(Samples.concat(block, block), Huff.decompress(file));
    assertArrayEquals(
        Samples.concat(block, block), Huff.readThroughChannel(file, HuffParameters.builder()));
  }

  private static void readersAgreeOnAnyFront(String front, byte[] block) throws IOException {
    Wire body = new Wire().varint(front.length()).add(Wire.stored(front));
    SpecFile member = SpecFile.start();
    member.additions = SpecPrepared.addition(body.toBytes().length, front);
    byte[] file = member.block(block, body.u8(1).varint(block.length).bytes(block)).end().toBytes();
    HuffParameters.Builder parameters = HuffParameters.builder();
    Outcome outcome = Outcome.ofStream(file, parameters);
    assertEquals(outcome, Outcome.ofPushing(file, parameters, () -> 7));
    try {
      assertEquals(block.length, Huff.readThroughChannel(file, parameters).length);
    } catch (HuffException refused) {
      assertEquals("", outcome.decoded());
    }
  }

  private static void whatIsFoundComesBack(byte[] data, int blockSize) throws IOException {
    RangeFinder finder = new RangeFinder();
    byte[] copy = Arrays.copyOf(data, data.length + Bytes.SLACK);
    for (int start = 0; start < data.length; start += blockSize) {
      int size = Math.min(blockSize, data.length - start);
      BitWriter front = new BitWriter();
      Front.prepare(finder.find(copy, start, start + size), copy, start, Integer.MAX_VALUE, front);
      new Front(front.array(), front.position(), size, 0).restore(copy, start);
    }
    assertArrayEquals(data, Arrays.copyOf(copy, data.length));
  }
}
