package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.Chain;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.FrontPlace;
import io.huffcodec.container.frame.IndexEntry;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.container.frame.RecordWriter;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The blocks from one entry of an index to the next. It starts by hopping over their heads, whose
 * chain must lead from the one entry's to the other's. That ties them to the end record which the
 * file had on opening. The file can change at any time, so a head that is read again is compared.
 */
final class Section {
  /** One read from a marker then brings the first head of every group before the next marker. */
  private static final int READ_AHEAD = RecordWriter.SYNC_INTERVAL + ChannelInput.HEAD_BUFFER_BYTES;

  private final boolean isStored;
  private final IndexEntry first;
  private final long position;
  private final ChannelInput input;
  private final BlockHead head;

  // The decoded offsets in the file of its first byte, and of the byte after its last.
  private final long start;
  private final long end;

  /** For each head: its digest in the high half, and in the low its size, negated if linked. */
  private long[] heads = new long[1];

  private RecordReader records;

  /** By the decoded offset of their blocks. Their checksums tie them to the heads. */
  private final NavigableMap<Long, FrontPlace> fronts = new TreeMap<>();

  /** The decoded offset from which the window holds the file's own bytes, and no prepared ones. */
  private long unpreparedFrom;

  // The number of the block whose head comes next, and its decoded offset in the file.
  private int block;
  private long offset;

  /** Opens the section that holds a decoded offset. Its heads will be read into {@code head}. */
  Section(
      SeekableByteChannel file,
      MemberSpan span,
      long wanted,
      BlockHead head,
      DecoderSettings settings,
      Account memory)
      throws IOException {
    List<IndexEntry> around = span.entriesAround(wanted);
    IndexEntry last = around.get(1);
    this.first = around.get(0);
    this.isStored = span.isStored;
    this.head = head;
    this.position = span.start + first.position();
    this.start = span.offset + first.offset();
    this.end = span.offset + last.offset();
    long length = last.position() - first.position();
    int bufferBytes =
        span.readsAhead
            ? settings.bufferBytes(Math.min(length, READ_AHEAD))
            : ChannelInput.HEAD_BUFFER_BYTES;
    memory.claim(bufferBytes, position);
    this.input = new ChannelInput(file, position, position + length, bufferBytes);
    records = rewind();
    int chain = first.chain();
    for (; offset < end; offset += head.size()) {
      if (block > 0) {
        records.skipBody(head);
      }
      readHead();
      memory.claim(
          bufferBytes + 3L * Long.BYTES * block + (long) FrontPlace.BYTES * fronts.size(),
          head.position());
      FrontPlace front = FrontPlace.standingAlone(head);
      if (front != null) {
        fronts.put(offset, front);
      }
      if (block == heads.length) {
        heads = Arrays.copyOf(heads, 2 * block);
      }
      heads[block++] = summary();
      chain = Chain.next(chain, head);
    }
    if (offset != end || chain != last.chain()) {
      throw mismatch();
    }
    records = rewind();
  }

  private RecordReader rewind() {
    input.seek(position);
    block = 0;
    offset = start;
    unpreparedFrom = 0;
    return isStored
        ? RecordReader.atEntryPoint(input, position)
        : RecordReader.atBlock(input, position, first.version());
  }

  boolean holds(long wanted) {
    return wanted >= start && wanted < end;
  }

  /** Returns the decoded offset in the file after the block that was last decoded. */
  long offset() {
    return offset;
  }

  /** Returns the first decoded offset of the bytes that the decoder can hand out. */
  long heldStart(BlockDecoder decoder) {
    long blockStart = offset - head.size();
    return head.isPrepared()
        ? blockStart
        : Math.max(blockStart - decoder.block().start(), unpreparedFrom);
  }

  /** Returns the front of the block that holds an offset, under the block's own offset, or null. */
  Map.@Nullable Entry<Long, FrontPlace> frontAt(long wanted) {
    Map.Entry<Long, FrontPlace> front = fronts.floorEntry(wanted);
    return front != null && wanted - front.getKey() < front.getValue().blockSize() ? front : null;
  }

  /** Decodes the block that holds an offset, after what it still lacks of its group. */
  void decodeUpTo(long wanted, BlockDecoder decoder) throws IOException {
    if (wanted < offset) {
      records = rewind();
    }
    int firstNeeded = block;
    for (long at = offset, i = block; at <= wanted; i++) {
      int size = (int) heads[(int) i];
      firstNeeded = size > 0 ? (int) i : firstNeeded;
      at += Math.abs(size);
    }
    for (; offset <= wanted; offset += head.size()) {
      readHead();
      if (summary() != heads[block]) {
        throw mismatch();
      }
      if (block++ < firstNeeded) {
        records.skipBody(head);
      } else {
        decoder.readBody(records);
        decoder.decode();
        unpreparedFrom = head.isPrepared() ? offset + head.size() : unpreparedFrom;
      }
    }
  }

  private long summary() {
    int size = head.isLinked() ? -head.size() : head.size();
    return ((long) head.digest() << Integer.SIZE) | Integer.toUnsignedLong(size);
  }

  private void readHead() throws IOException {
    try {
      // Only a block after a sync record can state an offset above 0.
      if (records.next(head) && (!isStored || block > 0 || head.offset() == first.offset())) {
        return;
      }
    } catch (NotHuffException | HuffTruncatedException astray) {
      // The blocks are not where the entries say.
    }
    throw mismatch();
  }

  private HuffException mismatch() {
    return isStored
        ? new HuffCorruptException("the blocks here are not those of the index", position)
        : new HuffTruncatedException("file has changed since it was opened", position);
  }
}
