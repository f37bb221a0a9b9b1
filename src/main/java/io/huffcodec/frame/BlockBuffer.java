package io.huffcodec.frame;

import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.format.HuffException;
import io.huffcodec.segment.MemoryBudget;
import io.huffcodec.segment.MemoryBudget.Claim;
import io.huffcodec.segment.MemoryBudget.Use;
import java.io.IOException;
import java.util.List;

/** Holds one block that is being read: its head, its body and its bytes. It is reused. */
public final class BlockBuffer {
  private final BlockHead head = new BlockHead();
  private final MemoryBudget budget;
  private byte[] body = Empty.BYTES;
  private byte[] output = Empty.BYTES;

  public BlockBuffer(MemoryBudget budget) {
    this.budget = budget;
  }

  /** Returns the most that holding any one block claims. */
  public static List<Claim> largestClaims() {
    return List.of(
        new Claim(Use.BODY, bodyCapacity(BlockHead.MAX_BODY_LENGTH)),
        new Claim(Use.OUTPUT, BlockHead.MAX_SIZE));
  }

  private static int bodyCapacity(int bodyLength) {
    return Bytes.capacityFor(bodyLength) + Bytes.SLACK;
  }

  public BlockHead head() {
    return head;
  }

  /** Reads the body that follows {@link #head}. */
  public void readBody(RecordReader records) throws IOException {
    // Claimed even if a caller's array is used, so that read sizes cannot change the verdict.
    budget.claim(Use.OUTPUT, Bytes.capacityFor(head.size), head.position);
    if (body.length < head.bodyLength + Bytes.SLACK) {
      budget.claim(Use.BODY, bodyCapacity(head.bodyLength), head.position);
      body = new byte[bodyCapacity(head.bodyLength)];
    }
    records.readBody(head, body);
  }

  /** Decodes and checks the block, for {@link #bytes}. */
  public void decode(BodyDecoder decoder) throws HuffException {
    if (head.stored) {
      decoder.checkStored(head, body);
    } else {
      output = budget.ensure(output, head.size, Use.OUTPUT, head.position);
      decoder.decode(head, body, output, 0);
    }
  }

  /** Returns an array that starts with the decoded block. */
  public byte[] bytes() {
    return head.stored ? body : output;
  }

  /** Tells whether {@link #decodeInto} can be used for a range of an array. */
  public boolean fits(int start, int length) {
    return !head.stored && length >= head.size && BodyDecoder.reaches(head, start);
  }

  /** Decodes and checks the block in a caller's array, and leaves zeros there if that fails. */
  public void decodeInto(BodyDecoder decoder, byte[] target, int start) throws HuffException {
    decoder.decode(head, body, target, start);
  }
}
