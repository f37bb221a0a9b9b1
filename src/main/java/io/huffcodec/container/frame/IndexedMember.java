package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A member as its index describes it, found from its end in three reads. Of what lies before the
 * index, only the marker and the first head have been checked.
 *
 * @param start the position of its marker in the file
 * @param last stands at its end record
 */
public record IndexedMember(long start, IndexEntry last, long blocks) {
  /** The fields after an index, with the longest total. */
  private static final int TAIL_BYTES = IndexReader.BACK_BYTES + 9 + Integer.BYTES;

  private static final long NOT_FOUND = -1;

  /**
   * Returns the member that ends at a position, or null unless it has an intact index with chains.
   * After null, what the sink was given means nothing.
   */
  public static @Nullable IndexedMember endingAt(
      SeekableByteChannel file, long end, DecoderSettings settings, IndexEntry.Sink sink)
      throws IOException {
    long record = findRecord(file, end, settings);
    if (record < Marker.LENGTH) {
      return null;
    }
    int bufferBytes = settings.bufferBytes(end - record);
    RecordInput in = new RecordInput(new ChannelInput(file, record, end, bufferBytes), record);
    IndexReader index;
    try {
      if (in.startRecord() != Tag.INDEXED_END) {
        return null;
      }
      index = new IndexReader(Tag.INDEXED_END, in);
      in.endRecord();
      index.read(sink);
    } catch (HuffCorruptException | HuffTruncatedException damaged) {
      return null;
    }
    long start = record - index.position;
    IndexEntry last = new IndexEntry(index.chain, index.position, index.total, Marker.VERSION);
    return in.position() == end && isPossible(index) && start >= 0 && startsAt(start, file, index)
        ? new IndexedMember(start, last, index.blocks)
        : null;
  }

  /** Reads an end record backwards, and returns where it starts if it is an indexed one. */
  private static long findRecord(SeekableByteChannel file, long end, DecoderSettings settings)
      throws IOException {
    if (end < TAIL_BYTES) {
      return NOT_FOUND;
    }
    // If the file has shrunk, the missing bytes stay zeros, which are not taken for an index.
    byte[] tail = new byte[TAIL_BYTES];
    IOUtils.read(new ChannelInput(file, end - TAIL_BYTES, end, TAIL_BYTES), tail);
    // Before padding, nothing tells where the chain ends, so stored bytes could pass for an index.
    if (settings.user().skipsPadding
        && end % RecordReader.PADDING_UNIT == 0
        && tail[TAIL_BYTES - 1] == 0) {
      return NOT_FOUND;
    }
    int total = TAIL_BYTES - Integer.BYTES - 1;
    while (total > IndexReader.BACK_BYTES && tail[total - 1] < 0) {
      total--;
    }
    int back = total - IndexReader.BACK_BYTES;
    int length = Bytes.getInt(tail, back);
    return tail[total - 1] == Tag.INDEXED_END && length >= 0 && length <= IndexReader.MAX_LENGTH
        ? end - TAIL_BYTES + back - length - IndexReader.FRONT_BYTES
        : NOT_FOUND;
  }

  private static boolean isPossible(IndexReader index) {
    return index.total == 0
        ? index.position == Marker.LENGTH && index.blocks == 0 && index.chain == 0
        : index.blocks < index.position && (index.total - 1) / BlockHead.MAX_SIZE < index.blocks;
  }

  /** A shorter file that is written over a longer one leaves the old index at the end. */
  private static boolean startsAt(long start, SeekableByteChannel file, IndexReader index)
      throws IOException {
    ChannelInput input = new ChannelInput(file, start);
    byte[] marker = new byte[Marker.LENGTH + 1];
    IOUtils.read(input, marker);
    if (!Marker.agrees(marker, 0, Marker.MAGIC_LENGTH)
        || marker[Marker.MAGIC_LENGTH] != Marker.VERSION) {
      return false;
    }
    int tag = marker[Marker.LENGTH];
    if (tag == Tag.SYNC || Tag.isEnd(tag, Marker.VERSION)) {
      return index.total == 0;
    }
    input.seek(start);
    BlockHead head = new BlockHead();
    try {
      return RecordReader.atEntryPoint(input, start).next(head)
          && Chain.next(0, head) == index.firstChain;
    } catch (HuffException damaged) {
      // That fails only the reads which need this head.
      return true;
    }
  }
}
