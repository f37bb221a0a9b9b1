package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.BodyDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.format.HuffException;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Reads ahead wherever a head says that more is coming, and decodes on several threads. */
final class ParallelSupply implements BlockSupply {
  /** The blocks in a group of archive mode. Each thread needs a group of its own. */
  private static final int BLOCKS_IN_GROUP = 4;

  private final BlockFetcher fetcher;
  private final Threading threading;
  private final Pipeline<BlockBuffer, BodyDecoder> pipeline;
  private final ReadAhead memory;
  private BlockBuffer incoming;
  private @Nullable BlockBuffer handedOut;
  private int capacity = 1;
  private boolean mayReadAhead;
  private boolean isPromised;

  /** Met while reading ahead, and thrown once the blocks before it are handed out. */
  private @Nullable IOException failureAhead;

  ParallelSupply(BlockFetcher fetcher, DecoderSettings settings, Threading threading) {
    this.fetcher = fetcher;
    this.threading = threading;
    this.memory = new ReadAhead(settings, threading.threads());
    this.incoming = memory.lend();
    this.pipeline =
        new Pipeline<>(
            threading,
            BLOCKS_IN_GROUP * threading.threads(),
            () -> new BodyDecoder(settings, settings.newBudget(), null),
            (block, decoder) -> block.decode(decoder, true));
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    takeBack();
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

  private void takeBack() {
    if (handedOut != null) {
      memory.takeBack(handedOut);
      handedOut = null;
    }
  }

  private void readAhead() throws InterruptedIOException {
    while (failureAhead == null
        && pipeline.size() < capacity
        && (mayReadAhead || pipeline.isEmpty())) {
      // A block that was said to be at hand must not be held up by a wait for a later one.
      boolean mayWait = !isPromised || pipeline.isEmpty();
      try {
        if (!fetch(mayWait)) {
          return;
        }
        launch();
      } catch (InterruptedIOException timeOut) {
        if (pipeline.isEmpty()) {
          throw timeOut;
        }
        // After a true time-out, the blocks at hand go out first, with no further wait.
        mayReadAhead &= !mayWait;
        return;
      } catch (IOException e) {
        failureAhead = e;
      }
    }
  }

  /** Reads the next block, unless the data ends or there is no room for it yet. */
  private boolean fetch(boolean mayWait) throws IOException {
    fetcher.setMayWait(mayWait);
    try {
      if (!fetcher.fetchHead(incoming.head()) || !memory.admits(incoming)) {
        return false;
      }
      fetcher.fetchBody(incoming::readBody);
      return true;
    } finally {
      fetcher.setMayWait(true);
    }
  }

  private void launch() throws HuffException {
    BlockHead head = incoming.head();
    memory.launch(incoming);
    fetcher.moveOn();
    mayReadAhead = head.hasMore();
    capacity =
        head.reach() > 0 ? BLOCKS_IN_GROUP * threading.threads() : threading.blocksInFlight();
    if (memory.isOverdrawn()) {
      pipeline.keepOneCoder();
    }
    pipeline.submit(incoming, head.isLinked(), !mayReadAhead || memory.isOverdrawn());
    incoming = memory.lend();
  }

  @Override
  public int sizeAtHand() throws IOException {
    isPromised = true;
    takeBack();
    if (!pipeline.isEmpty()) {
      return pipeline.oldest().head().size();
    }
    if (failureAhead != null) {
      throw failureAhead;
    }
    try {
      return fetch(false) ? incoming.head().size() : 0;
    } catch (InterruptedIOException notYet) {
      return 0;
    }
  }

  @Override
  public void close() {
    pipeline.close();
  }
}
