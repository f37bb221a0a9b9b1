package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.Group;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Lends buffers and groups to the blocks that a threaded reader has in flight. Together with the
 * threads' scratch space, they stay within 32 MiB a thread. Blocks come back in their order.
 */
final class ReadAhead {
  private static final long BYTES_FOR_THREAD =
      1024L * MemoryBudget.MOST_KIB - SegmentDecoder.MOST_SCRATCH_BYTES;

  private final DecoderSettings settings;
  private final long allowance;
  private final Deque<BlockBuffer> spareBuffers = new ArrayDeque<>();
  private final Deque<Group> spareGroups = new ArrayDeque<>();

  /** The group of each block in flight. */
  private final Deque<Group> inFlight = new ArrayDeque<>();

  /** The group that the next block joins, once it has been admitted. */
  private Group group;

  /** The bytes of all windows, and of the buffers that are spare or in flight. */
  private long held;

  ReadAhead(DecoderSettings settings, int threads) {
    this.settings = settings;
    this.allowance = threads * BYTES_FOR_THREAD;
    this.group = new Group(settings, 0);
  }

  BlockBuffer lend() {
    BlockBuffer block = spareBuffers.poll();
    held -= block == null ? 0 : block.ownBytes();
    return block == null ? new BlockBuffer(new BlockHead()) : block;
  }

  /**
   * Tells whether a block, whose head has been read, can be read now. It always can if no other is
   * in flight, unless the memory limit refuses it. It may be asked again.
   */
  boolean admits(BlockBuffer block) throws HuffLimitException {
    BlockHead head = block.head();
    if (!head.isLinked()) {
      startGroup(head.reach());
    }
    if (isInFlight(group) && group.isDisturbedBy(head)) {
      return false;
    }
    block.fitToHead();
    long more = block.ownBytes() + group.bytesToJoin(head) - group.windowBytes();
    while (held + more > allowance && !(spareBuffers.isEmpty() && spareGroups.isEmpty())) {
      held -=
          spareBuffers.isEmpty() ? spareGroups.pop().windowBytes() : spareBuffers.pop().ownBytes();
    }
    return inFlight.isEmpty() || held + more <= allowance;
  }

  private boolean isInFlight(Group latest) {
    return inFlight.peekLast() == latest;
  }

  private void startGroup(int reach) {
    if (group.reach() == reach && (reach == 0 || !isInFlight(group))) {
      return;
    }
    if (!isInFlight(group)) {
      held -= group.windowBytes();
    }
    while (!spareGroups.isEmpty() && spareGroups.peek().reach() != reach) {
      held -= spareGroups.pop().windowBytes();
    }
    group = spareGroups.isEmpty() ? new Group(settings, reach) : spareGroups.pop();
  }

  /** Puts a block that was admitted, and whose body has been read, in flight. */
  void launch(BlockBuffer block) throws HuffException {
    held -= group.windowBytes();
    group.join(block);
    held += group.windowBytes() + block.ownBytes();
    inFlight.add(group);
  }

  /** Tells whether one block with a long window takes all the room, and more. */
  boolean isOverdrawn() {
    return held > allowance;
  }

  /** Takes back the oldest block in flight. */
  void takeBack(BlockBuffer block) {
    block.leaveGroup();
    spareBuffers.push(block);
    Group its = inFlight.remove();
    if (its != group && its != inFlight.peek() && its.reach() > 0) {
      spareGroups.push(its);
    }
  }
}
