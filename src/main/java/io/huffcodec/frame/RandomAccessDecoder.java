package io.huffcodec.frame;

import io.huffcodec.bits.Empty;
import io.huffcodec.format.HuffTruncatedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** Hands out checked bytes from any decoded offset of a file, and keeps the last block. */
public final class RandomAccessDecoder {
  private final SeekableByteChannel channel;
  private final DecodeJob job;
  private final BlockIndex index;

  // The last block decoded, and a reader that stands after it. Null after a failure.
  private @Nullable RecordReader records;
  private byte[] block = Empty.BYTES;
  private long blockStart;
  private long blockEnd;

  public RandomAccessDecoder(SeekableByteChannel channel, DecoderSettings settings)
      throws IOException {
    this.channel = channel;
    this.job = new DecodeJob(settings, null);
    this.index = new BlockIndex(channel, settings, job.budget());
  }

  public long size() {
    return index.size();
  }

  /** Copies bytes of one block, from an offset below the size, and returns how many. */
  public int read(long offset, ByteBuffer target) throws IOException {
    if (records == null || offset < blockStart || offset >= blockEnd) {
      load(offset);
    }
    int count = (int) Math.min(target.remaining(), blockEnd - offset);
    target.put(block, (int) (offset - blockStart), count);
    return count;
  }

  private void load(long offset) throws IOException {
    RecordReader reader = records;
    records = null;
    int entry = index.entryFor(offset);
    if (reader == null || offset < blockEnd || index.offset(entry) > blockEnd) {
      reader = RecordReader.atBlock(channel, index.position(entry));
      blockEnd = index.offset(entry);
    }
    BlockHead head = job.head();
    while (true) {
      if (!reader.next(head)) {
        throw new HuffTruncatedException("file has changed since it was opened", reader.position());
      }
      blockStart = blockEnd;
      blockEnd += head.size;
      if (offset < blockEnd) {
        break;
      }
      reader.skipBody(head);
    }
    job.readBody(reader);
    block = job.decode();
    records = reader;
  }
}
