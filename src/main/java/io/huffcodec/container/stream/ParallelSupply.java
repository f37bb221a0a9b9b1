package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.BodyDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HuffException;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads ahead wherever a head says that more is coming, and decodes on several threads. */
final class ParallelSupply implements BlockSupply {
  /** A group of archive mode has so many, and each thread needs a group of its own. */
  private static final int BLOCKS_IN_GROUP = 4;

  /** With its window, what a thread reads ahead then stays within its 32 MiB. */
  private static final long BODY_BYTES_FOR_THREAD = 10 << 20;

  /** There are only as many blocks in flight as fit the limit at their costliest. */
  private final MemoryBudget unlimited = MemoryBudget.unlimited();

  private final BlockFetcher fetcher;
  private final Threading threading;
  private final int fitting;
  private final Pipeline<BlockBuffer, BodyDecoder> pipeline;
  private final Deque<BlockBuffer> spareBlocks = new ArrayDeque<>();
  private final GroupWindows windows;
  private long bodyBytes;

  private BlockBuffer incoming = newBlock();
  private @Nullable BlockBuffer handedOut;
  private boolean mayReadAhead;
  private boolean isPromised;

  /** Met while reading ahead, and thrown once the blocks before it are handed out. */
  private @Nullable IOException failureAhead;

  /** At most {@code fitting} blocks are in flight. */
  ParallelSupply(BlockFetcher fetcher, DecoderSettings settings, Threading threading, int fitting) {
    this.fetcher = fetcher;
    this.windows = new GroupWindows(settings, threading.threads());
    this.threading = threading;
    this.fitting = fitting;
    this.pipeline =
        new Pipeline<>(
            threading,
            BLOCKS_IN_GROUP * threading.threads(),
            () -> new BodyDecoder(settings, unlimited, null),
            (block, decoder) -> block.decode(decoder, !goesAlone(block.head().reach())));
  }

  private BlockBuffer newBlock() {
    return new BlockBuffer(new BlockHead(), unlimited);
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    if (handedOut != null) {
      recycle(handedOut);
      handedOut = null;
    }
    readAhead();
    isPromised = false;
    if (pipeline.isEmpty()) {
      if (failureAhead != null) {
        throw failureAhead;
      }
      pipeline.close();
      return null;
    }
    handedOut = pipeline.take();
    return handedOut;
  }

  private void recycle(BlockBuffer block) {
    boolean endsGroup = !pipeline.isEmpty() && !pipeline.oldest().head().isLinked();
    if (endsGroup) {
      windows.takeBack(block.window());
    }
    bodyBytes -= block.head().bodyLength();
    block.leave();
    spareBlocks.push(block);
  }

  /** A long reach may take all the memory there is, so its blocks go one at a time. */
  private static boolean goesAlone(int reach) {
    return reach > EncoderSettings.ARCHIVE_REACH;
  }

  private int capacity() {
    int reach = windows.reach();
    if (goesAlone(reach)
        || (reach > 0 && bodyBytes >= BODY_BYTES_FOR_THREAD * threading.threads())) {
      return 1;
    }
    return Math.min(
        reach > 0 ? BLOCKS_IN_GROUP * threading.threads() : threading.blocksInFlight(), fitting);
  }

  /** Gives a block what it shares with its group, or returns false if there is no room for that. */
  private boolean tryJoin(BlockBuffer block) throws HuffException {
    BlockHead head = block.head();
    if (!head.isLinked()) {
      if (!windows.hasRoomFor(head) && !pipeline.isEmpty()) {
        return false;
      }
      if (head.reach() != windows.reach()) {
        spareBlocks.clear();
      }
      windows.startGroup(head, pipeline.isEmpty());
    }
    windows.join(block);
    return true;
  }

  private void readAhead() throws InterruptedIOException {
    while (failureAhead == null
        && pipeline.size() < capacity()
        && (mayReadAhead || pipeline.isEmpty())) {
      try {
        // A block that was said to be at hand must not be held up by a wait for a later one.
        if (isPromised && !pipeline.isEmpty() && fetcher.sizeAtHand(incoming) == 0) {
          return;
        }
        if (!fetcher.fetch(incoming) || !tryJoin(incoming)) {
          return;
        }
        fetcher.moveOn();
        bodyBytes += incoming.head().bodyLength();
        mayReadAhead = incoming.head().hasMore();
        pipeline.submit(incoming, incoming.head().isLinked(), !mayReadAhead);
        incoming = spareBlocks.isEmpty() ? newBlock() : spareBlocks.pop();
      } catch (InterruptedIOException timeOut) {
        if (pipeline.isEmpty()) {
          throw timeOut;
        }
        // The blocks at hand go out first, with no further wait between them.
        mayReadAhead = false;
      } catch (IOException e) {
        failureAhead = e;
      }
    }
  }

  @Override
  public int sizeAtHand() throws IOException {
    isPromised = true;
    if (!pipeline.isEmpty()) {
      return pipeline.oldest().head().size();
    }
    if (failureAhead != null) {
      throw failureAhead;
    }
    return fetcher.sizeAtHand(incoming);
  }

  @Override
  public boolean fills(BlockBuffer block, int start, int length) {
    return false;
  }

  @Override
  public void close() {
    pipeline.close();
  }
}
