package io.huffcodec.access;

import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.BodyDecoder;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import io.huffcodec.memory.MemoryBudget;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Hands out checked bytes from any decoded offset of a file, and keeps the last block. */
public final class RandomAccessDecoder {
  private record Scratch(BlockBuffer block, BodyDecoder decoder) {}

  private final SeekableByteChannel channel;
  private final DecoderSettings settings;
  private final MemoryBudget indexBudget;
  private final BlockIndex index;

  // The last block decoded, and a reader that stands after it. A failure may leave both in any
  // state, so they are null after one.
  private @Nullable Scratch scratch;
  private @Nullable RecordReader records;
  private long blockStart;
  private long blockEnd;

  public RandomAccessDecoder(SeekableByteChannel channel, DecoderSettings settings)
      throws IOException {
    this.channel = channel;
    this.settings = settings;
    this.indexBudget = settings.newBudget();
    this.index = new BlockIndex(channel, settings, indexBudget);
  }

  public long size() {
    return index.size();
  }

  /** Copies bytes of one block, from an offset below the size, and returns how many. */
  public int read(long offset, ByteBuffer target) throws IOException {
    if (scratch == null || offset < blockStart || offset >= blockEnd) {
      Scratch working = scratch == null ? newScratch() : scratch;
      scratch = null;
      load(offset, working.block, working.decoder);
      scratch = working;
    }
    int count = (int) Math.min(target.remaining(), blockEnd - offset);
    target.put(scratch.block.bytes(), (int) (offset - blockStart), count);
    return count;
  }

  private Scratch newScratch() {
    MemoryBudget budget = indexBudget.copy();
    return new Scratch(new BlockBuffer(budget), new BodyDecoder(settings, budget, null));
  }

  private void load(long offset, BlockBuffer block, BodyDecoder decoder) throws IOException {
    RecordReader reader = records;
    records = null;
    int entry = index.entryFor(offset);
    // An entry that starts where the last block ends may still lie past many empty members.
    if (reader == null || offset < blockEnd || index.offset(entry) >= blockEnd) {
      reader = RecordReader.atBlock(channel, index.position(entry));
      blockEnd = index.offset(entry);
    }
    BlockHead head = block.head();
    while (true) {
      if (!reader.next(head)) {
        throw new HuffTruncatedException("file has changed since it was opened", reader.position());
      }
      blockStart = blockEnd;
      blockEnd += head.size();
      if (offset < blockEnd) {
        break;
      }
      reader.skipBody(head);
    }
    block.readBody(reader);
    block.decode(decoder);
    records = reader;
  }
}
