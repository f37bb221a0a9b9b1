package io.huffcodec.stream;

import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.BodyDecoder;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.segment.MemoryBudget;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads ahead wherever a head says that more is coming, and decodes on several threads. */
final class ParallelSupply implements BlockSupply {
  /** There are only as many blocks in flight as fit the limit at their costliest. */
  private final MemoryBudget unlimited = new MemoryBudget(MemoryBudget.NO_LIMIT);

  private final BlockFetcher fetcher;
  private final Pipeline<BlockBuffer, BodyDecoder> pipeline;
  private final Deque<BlockBuffer> spareBlocks = new ArrayDeque<>();
  private @Nullable BlockBuffer handedOut;
  private boolean mayReadAhead;

  /** Met while reading ahead, and thrown once the blocks before it are handed out. */
  private @Nullable IOException failureAhead;

  ParallelSupply(BlockFetcher fetcher, DecoderSettings settings, Threading threading, int blocks) {
    this.fetcher = fetcher;
    this.pipeline =
        new Pipeline<>(
            threading,
            blocks,
            () -> new BodyDecoder(settings, unlimited, null),
            BlockBuffer::decode);
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    if (handedOut != null) {
      spareBlocks.push(handedOut);
      handedOut = null;
    }
    readAhead();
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

  private void readAhead() {
    while (failureAhead == null && !pipeline.isFull() && (mayReadAhead || pipeline.isEmpty())) {
      BlockBuffer block = spareBlocks.isEmpty() ? new BlockBuffer(unlimited) : spareBlocks.pop();
      try {
        if (!fetcher.fetch(block)) {
          return;
        }
        mayReadAhead = block.head().hasMore();
        pipeline.submit(block, !mayReadAhead);
      } catch (IOException e) {
        failureAhead = e;
      }
    }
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
