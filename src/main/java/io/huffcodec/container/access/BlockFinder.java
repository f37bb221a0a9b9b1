package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.Marker;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.apache.commons.io.IOUtils;

/**
 * Finds the next block head in a damaged file by trying every offset.
 *
 * <p>Stored data may itself be a huff file, whose heads are just as valid. Its markers are masked,
 * though. So once a masked marker has been seen, a head counts only if it continues the data, or if
 * hopping on from it reaches a true marker or the end of the file.
 */
final class BlockFinder {
  static final long NOT_FOUND = -1;

  private static final int SCAN_BYTES = 4096;

  private final SeekableByteChannel channel;
  private final byte[] scanned = new byte[SCAN_BYTES + BlockHead.MAX_LENGTH];
  private final CRC32C crc = new CRC32C();
  private final BlockHead head = new BlockHead();
  private boolean nestingIsPossible;
  private long lastMaskedMarker = Long.MIN_VALUE;

  private long lastMarker = Long.MIN_VALUE;

  /** Hopping on from any head before this position has already failed. */
  private long ruledOutUntil;

  BlockFinder(SeekableByteChannel channel) {
    this.channel = channel;
  }

  void notice(BlockHead seen) {
    nestingIsPossible |= seen.isMasked();
  }

  /** Returns the position of the first head from {@code start} on, or {@link #NOT_FOUND}. */
  long find(long start, long expectedOffset) throws IOException {
    for (long base = start; base < channel.size(); base += SCAN_BYTES) {
      int held = IOUtils.read(new ChannelInput(channel, base), scanned);
      Arrays.fill(scanned, held, scanned.length, (byte) 0);
      for (int i = 0; i < Math.min(held, SCAN_BYTES); i++) {
        if (Marker.agrees(scanned, i, Marker.MAGIC_LENGTH)) {
          lastMarker = base + i;
        } else if (Marker.isMasked(scanned, i)) {
          nestingIsPossible = true;
          lastMaskedMarker = base + i;
        } else if (BlockHead.passesCheck(scanned, i, crc) && isHead(base + i, expectedOffset)) {
          return base + i;
        }
      }
    }
    return NOT_FOUND;
  }

  private boolean isHead(long position, long expectedOffset) throws IOException {
    return (position >= ruledOutUntil || follows(lastMarker, position))
        && mayStartAt(position)
        && (follows(lastMarker, position) || isOuterHead(position, expectedOffset));
  }

  private static boolean follows(long marker, long position) {
    return position == marker + Marker.LENGTH || position == marker + Marker.SYNC_LENGTH;
  }

  /**
   * About one place in 200,000 passes for a head by chance. A false head with history could ask for
   * any memory or dictionary, so a marker before it or the next record must confirm it.
   */
  private boolean mayStartAt(long position) throws IOException {
    RecordReader records = RecordReader.atBlock(channel, position);
    try {
      return records.next(head)
          && head.offset() != BlockHead.UNKNOWN
          && (!head.hasHistory() || isConfirmed(position));
    } catch (HuffException noHead) {
      return false;
    }
  }

  /**
   * Tells whether the block at a position follows a marker, or is followed by a record that fits
   * it, by a marker or by nothing.
   */
  boolean isConfirmed(long position) throws IOException {
    if (follows(lastMarker, position)) {
      return true;
    }
    RecordReader records = RecordReader.atBlock(channel, position);
    try {
      records.next(head);
      records.skipBody(head);
      if (head.endPosition() < channel.size()) {
        records.next(head);
      }
      return true;
    } catch (HuffException e) {
      return records.membersEnded() > 0 || records.entryPoint() > position;
    }
  }

  private boolean isOuterHead(long position, long expectedOffset) throws IOException {
    boolean nested = follows(lastMaskedMarker, position);
    RecordReader records = RecordReader.atBlock(channel, position);
    try {
      for (boolean first = true; records.next(head); first = false) {
        boolean continues = first && head.offset() == expectedOffset && expectedOffset > 0;
        if (!nested && (!nestingIsPossible || continues || head.entryPoint() > position)) {
          return true;
        }
        ruledOutUntil = head.bodyPosition();
        records.skipBody(head);
      }
      return !nested;
    } catch (HuffException deadEnd) {
      return !nested && records.entryPoint() > position;
    }
  }
}
