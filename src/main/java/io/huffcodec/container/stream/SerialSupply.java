package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes each block on the caller's thread, in the caller's array where it fits. */
final class SerialSupply implements BlockSupply {
  private final BlockFetcher fetcher;
  private final BlockDecoder decoder;

  SerialSupply(BlockFetcher fetcher, DecoderSettings settings) {
    this.fetcher = fetcher;
    this.decoder = new BlockDecoder(settings, settings.newBudget(), null);
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    if (!fetcher.fetch(decoder)) {
      return null;
    }
    fetcher.moveOn();
    BlockBuffer block = decoder.block();
    if (fills(block, start, length)) {
      decoder.decodeInto(target, start);
    } else {
      decoder.decode();
    }
    return block;
  }

  @Override
  public boolean fills(BlockBuffer block, int start, int length) {
    return block.fits(start, length);
  }

  @Override
  public int sizeAtHand() throws IOException {
    return fetcher.sizeAtHand(decoder);
  }

  @Override
  public void close() {}
}
