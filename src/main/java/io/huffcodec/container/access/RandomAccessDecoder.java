package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Hands out checked bytes from any decoded offset of a file, and keeps the last block and its
 * history.
 */
public final class RandomAccessDecoder {
  private final SeekableByteChannel channel;
  private final DecoderSettings settings;
  private final Account sectionMemory;
  private final BlockIndex index;
  private final BlockDecoder decoder;

  /** Null at first, and after a failure. */
  private @Nullable Section section;

  // The decoded offsets of the bytes that the decoder holds.
  private long heldStart;
  private long heldEnd;

  public RandomAccessDecoder(SeekableByteChannel channel, DecoderSettings settings)
      throws IOException {
    MemoryBudget budget = settings.newBudget();
    this.channel = channel;
    this.settings = settings;
    this.sectionMemory = budget.newAccount();
    this.index = new BlockIndex(channel, settings, budget);
    this.decoder = new BlockDecoder(settings, budget, null);
  }

  public long size() {
    return index.size();
  }

  /** Copies bytes of one group, from an offset below the size, and returns how many. */
  public int read(long offset, ByteBuffer target) throws IOException {
    if (offset < heldStart || offset >= heldEnd) {
      load(offset);
    }
    int count = (int) Math.min(target.remaining(), heldEnd - offset);
    target.put(decoder.block().bytes(), (int) (offset - heldStart), count);
    return count;
  }

  private void load(long offset) throws IOException {
    Section at = section != null && section.holds(offset) ? section : null;
    section = null;
    heldEnd = 0;
    try {
      if (at == null) {
        MemberSpan span = index.spanFor(offset);
        at = new Section(channel, span, offset, decoder.head(), settings, sectionMemory);
      }
      at.decodeUpTo(offset, decoder);
    } catch (Throwable failure) {
      decoder.dropMemory();
      throw failure;
    }
    section = at;
    heldEnd = at.offset();
    heldStart = heldEnd - decoder.head().size() - decoder.block().start();
  }
}
