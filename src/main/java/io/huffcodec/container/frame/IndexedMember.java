package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A member as its index describes it, found from its end in two reads. Nothing before the index has
 * been checked.
 *
 * @param start the position of its marker in the file
 */
public record IndexedMember(long start, long total, long blocks) {
  /** The fields after an index, with the longest total. */
  private static final int TAIL_BYTES = IndexReader.BACK_BYTES + 9 + Integer.BYTES;

  private static final long NOT_FOUND = -1;

  /** Takes the entries of an index, in their order. */
  public interface EntrySink {
    EntrySink NONE = (position, offset) -> {};

    /** Takes where a sync record is said to stand, and the offset there, both within the member. */
    void accept(long position, long offset) throws HuffLimitException;
  }

  /**
   * Returns the member that ends at a position, or null unless it has an intact index. After null,
   * what the sink was given means nothing.
   */
  public static @Nullable IndexedMember endingAt(
      SeekableByteChannel file, long end, DecoderSettings settings, EntrySink sink)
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
      index = new IndexReader(in);
      in.endRecord();
      index.read(sink);
    } catch (HuffCorruptException | HuffTruncatedException damaged) {
      return null;
    }
    long start = record - index.position;
    return in.position() == end && isPossible(index) && start >= 0
        ? new IndexedMember(start, index.total, index.blocks)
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

  /** Tells whether a member's marker stands at the start. It moves the input. */
  public boolean hasMarker(ChannelInput input) throws IOException {
    byte[] bytes = new byte[Marker.LENGTH + 1];
    input.seek(start);
    IOUtils.read(input, bytes);
    return Marker.agrees(bytes, 0, Marker.MAGIC_LENGTH)
        && bytes[Marker.MAGIC_LENGTH] == Marker.VERSION
        && bytes[Marker.LENGTH] != Tag.SYNC;
  }
}
