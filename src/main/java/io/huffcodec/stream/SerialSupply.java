package io.huffcodec.stream;

import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.BodyDecoder;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.memory.MemoryBudget;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes each block on the caller's thread, in the caller's array where it fits. */
final class SerialSupply implements BlockSupply {
  private final BlockFetcher fetcher;
  private final BlockBuffer block;
  private final BodyDecoder decoder;

  SerialSupply(BlockFetcher fetcher, DecoderSettings settings) {
    MemoryBudget budget = settings.newBudget();
    this.fetcher = fetcher;
    this.block = new BlockBuffer(budget);
    this.decoder = new BodyDecoder(settings, budget, null);
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    if (!fetcher.fetch(block)) {
      return null;
    }
    fetcher.moveOn();
    if (fills(block, start, length)) {
      block.decodeInto(decoder, target, start);
    } else {
      block.decode(decoder);
    }
    return block;
  }

  @Override
  public boolean fills(BlockBuffer block, int start, int length) {
    return block.fits(start, length);
  }

  @Override
  public int sizeAtHand() throws IOException {
    return fetcher.sizeAtHand(block);
  }

  @Override
  public void close() {}
}
