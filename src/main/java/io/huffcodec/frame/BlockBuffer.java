package io.huffcodec.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.memory.ClaimedBuffer;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.memory.MemoryBudget.Claim;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Holds one block that is being read: its head, its body and its bytes. It is reused. */
public final class BlockBuffer {
  private final BlockHead head = new BlockHead();
  private final ClaimedBuffer body;
  private final ClaimedBuffer output;

  public BlockBuffer(MemoryBudget budget) {
    this.body = new ClaimedBuffer(budget);
    this.output = new ClaimedBuffer(budget);
  }

  /** Returns the most that holding any one block claims. */
  public static List<Claim> largestClaims() {
    return claims(BlockHead.MAX_BODY_LENGTH, BlockHead.MAX_SIZE);
  }

  static List<Claim> claims(int bodyLength, int size) {
    return List.of(
        new Claim("body", ClaimedBuffer.capacityFor(bodyLength)),
        new Claim("output", ClaimedBuffer.capacityFor(size)));
  }

  public BlockHead head() {
    return head;
  }

  /** Reads the body that follows {@link #head}. */
  public void readBody(RecordReader records) throws IOException {
    if (!head.stored) {
      // Claimed even if a caller's array is used, so that read sizes cannot change the verdict.
      output.claim(head.size, head.position);
    }
    records.readBody(head, body.ensure(head.bodyLength, head.position));
  }

  /** Passes over a coded body that is read where it lies, and claims what reading it would. */
  public void skipBody(RecordReader records) throws IOException {
    output.claim(head.size, head.position);
    body.claim(head.bodyLength, head.position);
    records.skipBody(head);
  }

  /** Decodes and checks the block, for {@link #bytes}. */
  public void decode(BodyDecoder decoder) throws HuffException {
    if (head.stored) {
      decoder.checkStored(head, body.array());
    } else {
      decodeInto(decoder, output.ensure(head.size, head.position), 0);
    }
  }

  /**
   * Does the same where another core has last read these bytes. It clears them first, since taking
   * them out of that core's cache in one sweep is faster than stalling the decoder at each line.
   */
  public void decodeShared(BodyDecoder decoder) throws HuffException {
    if (!head.stored) {
      Arrays.fill(output.ensure(head.size, head.position), 0, head.size, (byte) 0);
    }
    decode(decoder);
  }

  /** Returns an array that starts with the decoded block. */
  public byte[] bytes() {
    return (head.stored ? body : output).array();
  }

  /** Tells whether {@link #decodeInto} can be used for a range of an array. */
  public boolean fits(int start, int length) {
    return !head.stored && length >= head.size && BodyDecoder.reaches(head, start);
  }

  /** Decodes and checks the block in a caller's array, and leaves zeros there if that fails. */
  public void decodeInto(BodyDecoder decoder, byte[] target, int start) throws HuffException {
    decoder.decode(head, body.array(), 0, target, start);
  }
}
