package io.huffcodec.container.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.model.ranges.Front;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.report.SegmentReport;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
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

  /**
   * Reads a front by itself, which leaves the decoded block and its history as they are. The result
   * is valid until the next call of this decoder.
   */
  public Front readFront(SeekableByteChannel file, FrontPlace place) throws IOException {
    decoder.makeRoom(block.ownBytes() + group.windowBytes() + place.length(), head);
    byte[] coded = new byte[place.length() + Bytes.SLACK];
    long end = place.position() + place.length();
    // If the file is cut, the missing bytes stay zeros, and fail the front's checks.
    IOUtils.read(new ChannelInput(file, place.position(), end, 1), coded);
    return decoder.readFront(place, coded, 0);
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
