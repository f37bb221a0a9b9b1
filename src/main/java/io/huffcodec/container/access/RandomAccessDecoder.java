package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.RecordReader;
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
  /** Reads within one span. */
  private final class Cursor {
    private final MemberSpan span;
    private final ChannelInput input;

    /** Is positioned after the last block decoded. */
    private @Nullable RecordReader records;

    // The decoded offsets of the bytes that the decoder holds.
    private long heldStart;
    private long heldEnd;

    Cursor(MemberSpan span) throws IOException {
      int bufferBytes = ChannelInput.HEAD_BUFFER_BYTES;
      if (span.isStored) {
        bufferBytes = span.bufferBytes(settings);
        bufferMemory.claim(bufferBytes, span.start);
      }
      this.span = span;
      this.input = new ChannelInput(channel, span.start, span.end, bufferBytes);
    }

    void load(long offset) throws IOException {
      BlockHead head = decoder.head();
      RecordReader reader = records;
      int entry = span.entryFor(offset);
      // Reading on checks the chain, which opening has not done where the index is stored. In other
      // spans, an entry that starts where the last block ends may lie past many empty members.
      boolean isNear = span.offset(entry) < heldEnd || (span.isStored && offset == heldEnd);
      if (reader != null && offset >= heldEnd && isNear) {
        next(reader, head);
      } else {
        reader = span.enter(entry, input, head);
        heldEnd = span.offset(entry);
      }
      if (offset - heldEnd >= head.size()) {
        reader = hopToGroup(reader, head, offset);
      }
      for (decode(reader); offset >= heldEnd; decode(reader)) {
        next(reader, head);
      }
      records = reader;
      // The span's size was taken on trust, so its last block must prove to be the last.
      long spanEnd = span.offset + span.size;
      if (span.isStored
          && heldEnd >= spanEnd
          && (reader.next(new BlockHead()) || heldEnd > spanEnd)) {
        throw span.mismatch(head.position());
      }
    }

    private void decode(RecordReader reader) throws IOException {
      if (!span.isInPlace(decoder.head(), heldEnd)) {
        throw span.mismatch(decoder.head().position());
      }
      decoder.readBody(reader);
      decoder.decode();
      heldStart = heldEnd - decoder.block().start();
      heldEnd += decoder.head().size();
    }

    /**
     * Hops on from a block to the one that holds an offset. Returns a reader that has read the head
     * where decoding must start for that, and moves {@link #heldEnd} there.
     */
    private RecordReader hopToGroup(RecordReader reader, BlockHead from, long offset)
        throws IOException {
      RecordReader scout = reader.scoutAfter(from, input);
      BlockHead head = new BlockHead();
      long position = from.position();
      for (long at = heldEnd + from.size(); at <= offset; at += head.size()) {
        if (!next(scout, head).isLinked()) {
          position = head.position();
          heldEnd = at;
        }
        scout.skipBody(head);
      }
      if (position == from.position()) {
        input.seek(from.bodyPosition());
        return reader;
      }
      RecordReader later = RecordReader.hopping(input, position, false);
      next(later, from);
      return later;
    }

    private BlockHead next(RecordReader reader, BlockHead head) throws IOException {
      if (!reader.next(head)) {
        throw span.mismatch(reader.position());
      }
      return head;
    }
  }

  private final SeekableByteChannel channel;
  private final DecoderSettings settings;
  private final Account bufferMemory;
  private final BlockIndex index;
  private final BlockDecoder decoder;

  /** Null at first, and after a failure. */
  private @Nullable Cursor cursor;

  public RandomAccessDecoder(SeekableByteChannel channel, DecoderSettings settings)
      throws IOException {
    MemoryBudget budget = settings.newBudget();
    this.channel = channel;
    this.settings = settings;
    this.bufferMemory = budget.newAccount();
    this.index = new BlockIndex(channel, settings, budget);
    this.decoder = new BlockDecoder(settings, budget, null);
  }

  public long size() {
    return index.size();
  }

  /** Copies bytes of one group, from an offset below the size, and returns how many. */
  public int read(long offset, ByteBuffer target) throws IOException {
    Cursor at = cursor;
    if (at == null || offset < at.heldStart || offset >= at.heldEnd) {
      cursor = null;
      try {
        MemberSpan span = index.spanFor(offset);
        at = at != null && at.span == span ? at : new Cursor(span);
        at.load(offset);
      } catch (Throwable failure) {
        decoder.dropMemory();
        throw failure;
      }
      cursor = at;
    }
    int count = (int) Math.min(target.remaining(), at.heldEnd - offset);
    target.put(decoder.block().bytes(), (int) (offset - at.heldStart), count);
    return count;
  }
}
