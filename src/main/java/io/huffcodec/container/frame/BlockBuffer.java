package io.huffcodec.container.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.ClaimedBuffer;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Claim;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds one block that is being read: its head, its body and its bytes. It is reused. */
public final class BlockBuffer implements IncomingBlock {
  private final BlockHead head;
  private final ClaimedBuffer body;
  private final ClaimedBuffer output;

  private Dictionary dictionary = Dictionary.NONE;

  /** Takes the place of the output for a block with a reach. */
  private @Nullable Window window;

  private byte[] bytes = Empty.BYTES;
  private int start;

  public BlockBuffer(BlockHead head, MemoryBudget budget) {
    this.head = head;
    this.body = new ClaimedBuffer(budget);
    this.output = new ClaimedBuffer(budget);
  }

  /** Returns the most that holding any one block without a reach claims. */
  public static List<Claim> largestClaims() {
    return claims(BlockHead.MAX_BODY_LENGTH, BlockHead.MAX_SIZE);
  }

  static List<Claim> claims(int bodyLength, int size) {
    return List.of(
        new Claim("body", ClaimedBuffer.capacityFor(bodyLength)),
        new Claim("output", ClaimedBuffer.capacityFor(size)));
  }

  @Override
  public BlockHead head() {
    return head;
  }

  @Override
  public void readBody(RecordReader records) throws IOException {
    // The buffers may be about to be replaced by larger ones.
    bytes = Empty.BYTES;
    if (!head.stored && head.reach == 0) {
      // Claimed even if a caller's array is used, so that read sizes cannot change the verdict.
      output.claim(head.size, head.position);
    }
    records.readBody(head, body.ensure(head.bodyLength, head.position));
  }

  /** Passes over a coded body that is read where it lies, and claims what reading it would. */
  void skipBody(RecordReader records) throws IOException {
    output.claim(head.size, head.position);
    body.claim(head.bodyLength, head.position);
    records.skipBody(head);
  }

  /** Sets what the block shares with its group. Only one with a reach has a window. */
  public void join(Dictionary dictionary, @Nullable Window window) {
    this.dictionary = dictionary;
    this.window = window;
  }

  public @Nullable Window window() {
    return window;
  }

  /**
   * Decodes and checks the block, for {@link #bytes}. The blocks before it in its group must have
   * been. If it fails, zeros stand in its place in the history.
   *
   * @param isShared whether other threads read the decoded bytes
   */
  public void decode(BodyDecoder decoder, boolean isShared) throws HuffException {
    if (window != null) {
      start = window.append(head, isShared && head.linked);
      bytes = window.array();
    } else {
      start = 0;
      bytes = head.stored ? body.array() : output.ensure(head.size, head.position);
    }
    if (isShared && !head.stored) {
      // Taking them out of another core's cache in one sweep is faster than a stall at each line.
      Arrays.fill(bytes, start, start + head.size, (byte) 0);
    }
    decoder.decode(head, dictionary, body.array(), 0, bytes, 0, start);
  }

  /** Returns the array that holds the decoded block, after any history from index 0. */
  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  /** Tells whether the block can be decoded straight into a range of a caller's array. */
  public boolean fits(int start, int length) {
    return !head.stored
        && head.reach == 0
        && length >= head.size
        && BodyDecoder.reaches(head, start);
  }

  void decodeInto(BodyDecoder decoder, byte[] target, int start) throws HuffException {
    decoder.decode(head, dictionary, body.array(), 0, target, start, start);
  }

  /** Lets go of what it shares with its group. */
  public void leave() {
    join(Dictionary.NONE, null);
    bytes = Empty.BYTES;
  }
}
