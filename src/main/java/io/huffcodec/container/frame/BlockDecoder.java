package io.huffcodec.container.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.report.SegmentReport;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and decodes blocks in their order, on one thread and within one memory limit. */
public final class BlockDecoder {
  private final DecoderSettings settings;
  private final BodyDecoder decoder;
  private final BlockHead head = new BlockHead();
  private BlockBuffer block = new BlockBuffer(head);
  private Group group;

  public BlockDecoder(
      DecoderSettings settings, MemoryBudget budget, @Nullable Consumer<SegmentReport> observer) {
    this.settings = settings;
    this.decoder = new BodyDecoder(settings, budget, observer);
    this.group = new Group(settings, 0);
  }

  /** Returns the head that the caller is to fill. */
  public BlockHead head() {
    return head;
  }

  /** Reads the body that follows {@link #head}. If the source throws, it can be called again. */
  public void readBody(RecordReader records) throws IOException {
    claimForHead();
    block.readBody(records);
  }

  private void claimForHead() throws HuffLimitException {
    if (!head.linked && head.reach != group.reach()) {
      // Buffers that suit blocks of one reach would crowd out those of another.
      dropMemory();
      group = new Group(settings, head.reach);
    }
    block.fitToHead();
    decoder.makeRoom(block.ownBytes() + group.bytesToJoin(head), head);
  }

  public boolean hasClaims() {
    return decoder.hasClaims();
  }

  /** Lets go of all memory and its claims. The next block must be the first of its group. */
  public void dropMemory() {
    decoder.dropMemory();
    block = new BlockBuffer(head);
    group = new Group(settings, 0);
  }

  /** Decodes and checks the block whose body was read, for {@link #block}. */
  public void decode() throws HuffException {
    group.join(block);
    block.decode(decoder, false);
  }

  /** Returns the buffer, whose bytes are those of the last {@link #decode}. */
  public BlockBuffer block() {
    return block;
  }

  /** Decodes and checks a block that {@linkplain BlockBuffer#fits fits} in a caller's array. */
  public void decodeInto(byte[] target, int start) throws HuffException {
    group.join(block);
    block.decodeInto(decoder, target, start);
  }

  /** Does the same, if it can, for a body that lies at an index of an array and is not yet read. */
  public boolean tryDecodeInPlace(
      RecordReader records, byte[] source, int index, byte[] target, int start) throws IOException {
    if (!BodyDecoder.canReadInPlace(head, source, index)) {
      return false;
    }
    claimForHead();
    records.skipBody(head);
    group.join(block);
    decoder.decode(block, source, index, target, start, start);
    return true;
  }
}
