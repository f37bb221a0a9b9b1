package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Decodes each block on the caller's thread, in the caller's array where it fits. */
final class SerialSupply implements BlockSupply {
  private final BlockFetcher fetcher;
  private final BlockDecoder decoder;
  private final BlockFetcher.BodyReader bodyReader;

  SerialSupply(BlockFetcher fetcher, DecoderSettings settings) {
    this.fetcher = fetcher;
    this.decoder = new BlockDecoder(settings, settings.newBudget(), null);
    this.bodyReader = decoder::readBody;
  }

  @Override
  public @Nullable BlockBuffer next(byte[] target, int start, int length) throws IOException {
    if (fetch() == 0) {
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

  /** Returns the size of the next block, or 0 at the end. */
  private int fetch() throws IOException {
    if (!fetcher.fetchHead(decoder.head())) {
      return 0;
    }
    fetcher.fetchBody(bodyReader);
    return decoder.head().size();
  }

  @Override
  public boolean fills(BlockBuffer block, int start, int length) {
    return block.fits(start, length);
  }

  @Override
  public int sizeAtHand() throws IOException {
    fetcher.setMayWait(false);
    try {
      return fetch();
    } catch (InterruptedIOException notYet) {
      return 0;
    } finally {
      fetcher.setMayWait(true);
    }
  }
}
