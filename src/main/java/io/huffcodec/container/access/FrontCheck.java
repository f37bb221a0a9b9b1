package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IndexedMember;
import io.huffcodec.container.frame.Marker;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.NotHuffException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/**
 * Compares the first heads of a member with its index. A shorter file that was written over a
 * longer one leaves the old index at the end, and this finds most such files in a read or two.
 */
final class FrontCheck {
  private static final int MAX_RECORD_BYTES = Marker.SYNC_LENGTH + BlockHead.MAX_LENGTH;

  private final MemberSpan span;
  private final ChannelInput input;
  private final BlockHead head = new BlockHead();
  private RecordReader records;

  /** The decoded offset that the next block should have. */
  private long offset;

  private FrontCheck(MemberSpan span, ChannelInput input) {
    this.span = span;
    this.input = input;
    this.records = RecordReader.hopping(input, span.start, true);
  }

  /** Files are overwritten from their start, so a later member has only its marker checked. */
  static boolean passes(
      SeekableByteChannel file, IndexedMember member, MemberSpan span, DecoderSettings settings)
      throws IOException {
    boolean isFirst = span.start == 0;
    int bufferBytes = ChannelInput.HEAD_BUFFER_BYTES;
    bufferBytes = isFirst ? Math.max(bufferBytes, span.bufferBytes(settings)) : bufferBytes;
    ChannelInput input = new ChannelInput(file, span.start, span.end, bufferBytes);
    return member.hasMarker(input) && (!isFirst || new FrontCheck(span, input).run());
  }

  private boolean run() throws IOException {
    try {
      if (!checkOneRead()) {
        return false;
      }
      // Jumps to the next entry, the best test, unless the last head hints at an end record.
      int entry = span.entryFor(offset - 1) + 1;
      if (offset < span.size
          && head.hasMore()
          && span.hasEntry(entry)
          && offset < span.offset(entry)) {
        offset = span.offset(entry);
        records = RecordReader.hopping(input, span.position(entry), true);
      }
      return checkOneRead();
    } catch (HuffException e) {
      // A damaged head fails only the reads that meet it.
      return records.membersEnded() == 0 && !(e instanceof NotHuffException);
    }
  }

  /** Checks the next head, and those after it that the same read has brought. */
  private boolean checkOneRead() throws IOException {
    while (offset < span.size) {
      boolean fits =
          records.next(head)
              && records.membersEnded() == 0
              && head.offset() == offset
              && span.isInPlace(head, offset);
      if (!fits) {
        return false;
      }

      offset += head.size();
      boolean isAtHand = input.holds(head.endPosition(), MAX_RECORD_BYTES);
      records.skipBody(head);
      if (!isAtHand) {
        break;
      }
    }
    return true;
  }
}
