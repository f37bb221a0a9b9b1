package io.huffcodec.container.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.memory.ClaimedBuffer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Holds one block that is being read: its head, its body and its bytes. It is reused. */
public final class BlockBuffer {
  private final BlockHead head;
  private byte[] body = Empty.BYTES;
  private byte[] output = Empty.BYTES;

  // The memory claimed for the two arrays, even where a caller's arrays stand in for them, so that
  // the sizes of reads cannot change what is accepted.
  private int bodyBytes;
  private int outputBytes;

  // What its group has given it.
  Dictionary dictionary = Dictionary.NONE;
  int binding;
  private long windowBytes;

  private byte[] bytes = Empty.BYTES;
  private int start;

  public BlockBuffer(BlockHead head) {
    this.head = head;
  }

  /** Returns the most that holding a block without a reach claims. */
  static List<Claim> claims(int bodyLength, int size) {
    return List.of(
        new Claim(Claim.Purpose.BODY, ClaimedBuffer.capacityFor(bodyLength)),
        new Claim(Claim.Purpose.OUTPUT, ClaimedBuffer.capacityFor(size)));
  }

  public BlockHead head() {
    return head;
  }

  /** Sizes the buffers for the head, and allocates nothing. The block before is no longer valid. */
  public void fitToHead() {
    leaveGroup();
    int wanted =
        ClaimedBuffer.capacityFor(
            head.isRestoredOverBody() ? Math.max(head.bodyLength, head.size) : head.bodyLength);
    // The room of an oversize body is not kept, since later blocks may need it.
    if (wanted > bodyBytes
        || (bodyBytes > BlockHead.MAX_SIZE + Bytes.SLACK && wanted < bodyBytes)) {
      bodyBytes = wanted;
      body = Empty.BYTES;
    }
    if (needsOutput() && head.size + Bytes.SLACK > outputBytes) {
      outputBytes = ClaimedBuffer.capacityFor(head.size);
      output = Empty.BYTES;
    }
  }

  private boolean needsOutput() {
    return !head.stored && head.reach == 0;
  }

  /** Returns the bytes of its own buffers, once they are allocated. */
  public int ownBytes() {
    return bodyBytes + outputBytes;
  }

  /** Reads the body that follows the head. If the source throws, it can be called again. */
  public void readBody(RecordReader records) throws IOException {
    if (body.length == 0) {
      body = new byte[bodyBytes];
    }
    records.readBody(head, body);
  }

  void useDictionary(Dictionary groupDictionary, int groupBinding) {
    dictionary = groupDictionary;
    binding = groupBinding;
  }

  void useWindow(byte[] window, int index, long chargedBytes) {
    bytes = window;
    start = index;
    windowBytes = chargedBytes;
  }

  /** Lets go of what it shares with its group. */
  public void leaveGroup() {
    useDictionary(Dictionary.NONE, 0);
    useWindow(Empty.BYTES, 0, 0);
  }

  /**
   * Decodes and checks the block, for {@link #bytes}. The blocks before it in its group must have
   * been. If it fails, zeros stand in its place in the history.
   *
   * @param isShared whether other threads read the decoded bytes
   */
  public void decode(BodyDecoder decoder, boolean isShared) throws HuffException {
    decoder.makeRoom(ownBytes() + windowBytes, head);
    if (needsOutput() && output.length == 0) {
      output = new byte[outputBytes];
    }
    if (head.reach == 0) {
      bytes = head.stored ? body : output;
    }
    if (isShared && needsOutput()) {
      // Taking them out of another core's cache in one sweep is faster than a stall at each line.
      Arrays.fill(bytes, start, start + head.size, (byte) 0);
    }
    decoder.decode(this, body, 0, bytes, 0, start);
    if (head.isRestoredOverBody()) {
      bytes = body;
      start = 0;
    }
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
    return needsOutput() && length >= head.size && BodyDecoder.reaches(head, start);
  }

  void decodeInto(BodyDecoder decoder, byte[] target, int start) throws HuffException {
    decoder.decode(this, body, 0, target, start, start);
  }
}
