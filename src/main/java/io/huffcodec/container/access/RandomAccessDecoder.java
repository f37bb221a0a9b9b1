package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.FrontPlace;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Map;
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

  /** Null after anything else has been decoded. */
  private @Nullable ApartReader apart;

  /** The decoded offset of the first byte in the decoder's array. */
  private long arrayStart;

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
    ByteBuffer bytes = offset >= heldStart && offset < heldEnd ? held(offset) : load(offset);
    int count = Math.min(target.remaining(), bytes.remaining());
    target.put(bytes.array(), bytes.arrayOffset() + bytes.position(), count);
    return count;
  }

  private ByteBuffer held(long offset) {
    return ByteBuffer.wrap(
        decoder.block().bytes(), (int) (offset - arrayStart), (int) (heldEnd - offset));
  }

  private ByteBuffer load(long offset) throws IOException {
    try {
      if (section == null || !section.holds(offset)) {
        section =
            new Section(
                channel, index.spanFor(offset), offset, decoder.head(), settings, sectionMemory);
      }
      ByteBuffer bytes = loadApart(section, offset);
      if (bytes != null) {
        return bytes;
      }
      apart = null;
      section.decodeUpTo(offset, decoder);
      heldEnd = section.offset();
      heldStart = section.heldStart(decoder);
      arrayStart = heldEnd - decoder.head().size() - decoder.block().start();
      return held(offset);
    } catch (Throwable failure) {
      section = null;
      apart = null;
      heldEnd = 0;
      decoder.dropMemory();
      throw failure;
    }
  }

  private @Nullable ByteBuffer loadApart(Section blocks, long offset) throws IOException {
    Map.Entry<Long, FrontPlace> front = blocks.frontAt(offset);
    if (front == null) {
      return null;
    }
    if (apart == null || !apart.place.equals(front.getValue())) {
      apart = new ApartReader(front.getValue(), decoder.readFront(channel, front.getValue()));
    }
    return apart.bytesFrom((int) (offset - front.getKey()));
  }
}
