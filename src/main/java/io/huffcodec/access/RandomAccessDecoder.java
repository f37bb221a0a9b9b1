package io.huffcodec.access;

import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.frame.BlockDecoder;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import io.huffcodec.memory.MemoryBudget;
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
  private final BlockIndex index;
  private final BlockDecoder decoder;

  /** Stands after the last block decoded. Null at first, and after a failure. */
  private @Nullable RecordReader records;

  // The decoded offsets of the bytes that the decoder holds.
  private long heldStart;
  private long heldEnd;

  public RandomAccessDecoder(SeekableByteChannel channel, DecoderSettings settings)
      throws IOException {
    MemoryBudget budget = settings.newBudget();
    this.channel = channel;
    this.index = new BlockIndex(channel, settings, budget);
    this.decoder = new BlockDecoder(settings, budget, null);
  }

  public long size() {
    return index.size();
  }

  /** Copies bytes of one group, from an offset below the size, and returns how many. */
  public int read(long offset, ByteBuffer target) throws IOException {
    if (records == null || offset < heldStart || offset >= heldEnd) {
      try {
        load(offset);
      } catch (Throwable failure) {
        decoder.dropMemory();
        throw failure;
      }
    }
    int count = (int) Math.min(target.remaining(), heldEnd - offset);
    target.put(decoder.block().bytes(), (int) (offset - heldStart), count);
    return count;
  }

  private void load(long offset) throws IOException {
    RecordReader reader = records;
    records = null;
    int entry = index.entryFor(offset);
    // An entry that starts where the last block ends may still lie past many empty members.
    if (reader == null || offset < heldEnd || index.offset(entry) >= heldEnd) {
      reader = RecordReader.atBlock(channel, index.position(entry));
      heldEnd = index.offset(entry);
    }
    BlockHead head = next(reader, decoder.head());
    if (offset - heldEnd >= head.size()) {
      long position = findLaterGroup(head, offset);
      if (position != head.position()) {
        reader = RecordReader.atBlock(channel, position);
        next(reader, head);
      }
    }
    while (true) {
      decoder.readBody(reader);
      decoder.decode();
      heldStart = heldEnd - decoder.block().start();
      heldEnd += head.size();
      if (offset < heldEnd) {
        records = reader;
        return;
      }
      next(reader, head);
    }
  }

  /**
   * Hops on from a block to the one that holds an offset. Returns the position where decoding must
   * start for that, and moves {@link #heldEnd} there.
   */
  private long findLaterGroup(BlockHead from, long offset) throws IOException {
    RecordReader scout = RecordReader.atBlock(channel, from.endPosition());
    BlockHead head = new BlockHead();
    long position = from.position();
    for (long at = heldEnd + from.size(); at <= offset; at += head.size()) {
      if (!next(scout, head).isLinked()) {
        position = head.position();
        heldEnd = at;
      }
      scout.skipBody(head);
    }
    return position;
  }

  private static BlockHead next(RecordReader reader, BlockHead head) throws IOException {
    if (!reader.next(head)) {
      throw new HuffTruncatedException("file has changed since it was opened", reader.position());
    }
    return head;
  }
}
