package io.huffcodec.buffer;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.BodyDecoder;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import io.huffcodec.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;

/** Reads all the members in a source region. It is reused, by one thread at a time. */
public final class BufferDecoder {
  /** Serves a source that has no array. */
  private final class Source extends InputStream {
    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] data, int offset, int length) {
      int count = Math.min(length, source.remaining());
      source.get(data, offset, count);
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public long skip(long count) {
      int skipped = (int) Math.min(count, source.remaining());
      source.advance(skipped);
      return skipped;
    }
  }

  public final Region source = new Region();
  public final Region target = new Region();

  private final DecoderSettings settings;
  private final RecordReader records;
  private final MemoryBudget budget;
  private final BlockBuffer block;
  private final BodyDecoder decoder;

  public BufferDecoder(DecoderSettings settings) {
    this.settings = settings;
    this.records = settings.newRecordReader(new Source(), true);
    this.budget = settings.newBudget();
    this.block = new BlockBuffer(budget);
    this.decoder = new BodyDecoder(settings, budget, null);
  }

  /** Adds up the heads, which checks all but the bodies. */
  public long decodedLength() throws IOException {
    restart();
    long total = 0;
    for (BlockHead head = block.head(); records.next(head); records.skipBody(head)) {
      total = settings.addOutput(total, head);
    }
    return total;
  }

  public byte[] decodeToArray() throws IOException {
    long length = decodedLength();
    if (length > BufferEncoder.MAX_ARRAY_LENGTH) {
      throw new HuffLimitException("output of " + length + " bytes does not fit an array", 0);
    }
    budget.requireRoom(length, 0);
    byte[] result = new byte[(int) length];
    target.aim(result, 0, result.length);
    decodeToTarget();
    return result;
  }

  /** Returns the count of bytes put in the target. After a failure, zeros are in their place. */
  public int decodeToTarget() throws IOException {
    target.requireTargetFor(source);
    restart();
    boolean whole = false;
    try {
      while (records.next(block.head())) {
        decodeBlock(block.head());
      }
      whole = true;
    } finally {
      if (!whole) {
        target.erase();
      }
    }
    return target.done();
  }

  /** Lets go of the caller's memory, after every call. */
  public void release() {
    source.release();
    target.release();
    records.releaseArray();
  }

  private void restart() {
    source.rewind();
    if (source.hasArray()) {
      records.restart(source.array(), source.position(), source.length());
    } else {
      records.restart();
    }
  }

  private void decodeBlock(BlockHead head) throws IOException {
    if (settings.addOutput(target.done(), head) > target.length()) {
      throw new HuffLimitException(
          "the target of " + target.length() + " bytes is too small", head.position());
    }
    if (target.hasArray() && block.fits(target.position(), head.size())) {
      if (source.hasArray() && BodyDecoder.canReadInPlace(head, source.array(), bodyIndex(head))) {
        block.skipBody(records);
        decoder.decode(head, source.array(), bodyIndex(head), target.array(), target.position());
      } else {
        block.readBody(records);
        block.decodeInto(decoder, target.array(), target.position());
      }
      target.advance(head.size());
    } else {
      block.readBody(records);
      block.decode(decoder);
      target.put(block.bytes(), 0, head.size());
    }
  }

  /** Returns where a body starts in the source's array. */
  private int bodyIndex(BlockHead head) {
    return source.position() + (int) head.bodyPosition();
  }
}
