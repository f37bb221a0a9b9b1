package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.report.SegmentReport;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and decodes blocks in their order, on one thread and within one memory limit. */
public final class BlockDecoder implements IncomingBlock {
  /** All the memory for blocks of one reach. No part of it is worth its room under another. */
  private final class Scratch {
    final int reach;
    final MemoryBudget budget;
    final BlockBuffer block;
    final BodyDecoder decoder;
    final @Nullable Window window;

    Scratch(int reach, MemoryBudget budget) {
      this.reach = reach;
      this.budget = budget;
      this.block = new BlockBuffer(head, budget);
      this.decoder = new BodyDecoder(settings, budget, observer);
      this.window = reach > 0 ? new Window() : null;
    }
  }

  private final DecoderSettings settings;
  private final MemoryBudget whole;
  private final @Nullable Consumer<SegmentReport> observer;
  private final BlockHead head = new BlockHead();

  private Scratch scratch;
  private Dictionary dictionary = Dictionary.NONE;

  public BlockDecoder(
      DecoderSettings settings, MemoryBudget budget, @Nullable Consumer<SegmentReport> observer) {
    this.settings = settings;
    this.whole = budget;
    this.observer = observer;
    this.scratch = new Scratch(0, whole.newPart());
  }

  @Override
  public BlockHead head() {
    return head;
  }

  @Override
  public void readBody(RecordReader records) throws IOException {
    prepare();
    scratch.block.readBody(records);
  }

  private void prepare() throws HuffLimitException {
    if (!head.linked && head.reach != scratch.reach) {
      dropMemory();
      if (head.reach > 0) {
        MemoryBudget budget = whole.newPartForHistory();
        ReaderMemory.claimWindow(head, settings, budget);
        scratch = new Scratch(head.reach, budget);
      }
    }
  }

  public boolean hasClaims() {
    return scratch.budget.hasClaims();
  }

  /** Lets go of all memory and its claims. The next block must be the first of its group. */
  public void dropMemory() {
    scratch.budget.release();
    scratch = new Scratch(0, whole.newPart());
  }

  /** Decodes and checks the block whose body was read, for {@link #block}. */
  public void decode() throws HuffException {
    Window window = scratch.window;
    if (head.linked && window == null) {
      throw new HuffCorruptException("linked block has lost its group", head.position);
    }
    if (window != null && window.mustGrowFor(head) && head.linked) {
      // Two arrays are held for a moment, and the scratch space makes way for that.
      scratch.decoder.dropScratch();
      scratch.budget.requireRoom(window.array().length, head.position);
    }
    join();
    scratch.block.decode(scratch.decoder, false);
  }

  private void join() throws HuffException {
    if (!head.linked) {
      dictionary = settings.dictionaryFor(head);
    }
    scratch.block.join(dictionary, scratch.window);
  }

  /** Returns the buffer, whose bytes are those of the last {@link #decode}. */
  public BlockBuffer block() {
    return scratch.block;
  }

  /** Decodes and checks a block that {@linkplain BlockBuffer#fits fits} in a caller's array. */
  public void decodeInto(byte[] target, int start) throws HuffException {
    join();
    scratch.block.decodeInto(scratch.decoder, target, start);
  }

  /** Does the same, if it can, for a body that lies at an index of an array and is not yet read. */
  public boolean tryDecodeInPlace(
      RecordReader records, byte[] source, int index, byte[] target, int start) throws IOException {
    if (!BodyDecoder.canReadInPlace(head, source, index)) {
      return false;
    }
    prepare();
    scratch.block.skipBody(records);
    scratch.decoder.decode(head, settings.dictionaryFor(head), source, index, target, start, start);
    return true;
  }
}
