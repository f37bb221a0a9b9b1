package io.huffcodec.stream;

import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.BodyDecoder;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.memory.MemoryBudget;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads ahead wherever a head says that more is coming, and decodes on several threads. */
final class ParallelSupply implements BlockSupply {
  /** There are only as many blocks in flight as fit the limit at their costliest. */
  private final MemoryBudget unlimited = MemoryBudget.unlimited();

  private final BlockFetcher fetcher;
  private final Pipeline<BlockBuffer, BodyDecoder> pipeline;
  private final Deque<BlockBuffer> spareBlocks = new ArrayDeque<>();
  private BlockBuffer incoming = new BlockBuffer(unlimited);
  private @Nullable BlockBuffer handedOut;
  private boolean mayReadAhead;
  private boolean isPromised;

  /** Met while reading ahead, and thrown once the blocks before it are handed out. */
  private @Nullable IOException failureAhead;

  ParallelSupply(BlockFetcher fetcher, DecoderSettings settings, Threading threading, int blocks) {
    this.fetcher = fetcher;
    this.pipeline =
        new Pipeline<>(
            threading,
            blocks,
            () -> new BodyDecoder(settings, unlimited, null),
            BlockBuffer::decodeShared);
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    if (handedOut != null) {
      spareBlocks.push(handedOut);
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

  private void readAhead() throws InterruptedIOException {
    while (failureAhead == null && !pipeline.isFull() && (mayReadAhead || pipeline.isEmpty())) {
      try {
        // A block that was said to be at hand must not be held up by a wait for a later one.
        if (isPromised && !pipeline.isEmpty() && fetcher.sizeAtHand(incoming) == 0) {
          return;
        }
        if (!fetcher.fetch(incoming)) {
          return;
        }
        fetcher.moveOn();
        mayReadAhead = incoming.head().hasMore();
        pipeline.submit(incoming, !mayReadAhead);
        incoming = spareBlocks.isEmpty() ? new BlockBuffer(unlimited) : spareBlocks.pop();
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
