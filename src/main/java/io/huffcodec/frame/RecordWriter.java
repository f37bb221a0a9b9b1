package io.huffcodec.frame;

import io.huffcodec.bits.BitWriter;
import io.huffcodec.block.EncoderSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;

/** Writes one member's records around coded blocks. */
public final class RecordWriter {
  /** A sync record goes before the first group that starts at least this far past a marker. */
  public static final int SYNC_INTERVAL = 256 * 1024;

  // With five bytes for an offset or a total, and four for a size or an index into a body.
  private static final int MAX_HEAD_BYTES = 1 + 5 + 3 * 4 + 6;
  private static final int MAX_HISTORY_BYTES = Integer.BYTES + 5;
  private static final int MAX_END_BYTES = 1 + 5 + Integer.BYTES;
  private static final int SYNC_BYTES = Marker.LENGTH + 1 + Integer.BYTES;

  private final OutputStream sink;
  private final BitWriter fields = new BitWriter();
  private final CRC32C crc = new CRC32C();
  private final Chain chain = new Chain();
  private long memberSize;
  private long bytesSinceMarker;

  public RecordWriter(OutputStream sink) {
    this.sink = sink;
    restart();
  }

  /**
   * Returns the most bytes that a member of under 2 GiB takes, given its blocks and their bodies.
   */
  public static long maxLength(EncoderSettings settings, long blocks, long bodyBytes) {
    int headBytes = MAX_HEAD_BYTES + (settings.hasHistory() ? MAX_HISTORY_BYTES : 0);
    long blockBytes = blocks * headBytes + bodyBytes;
    return Marker.LENGTH + blockBytes + blockBytes / SYNC_INTERVAL * SYNC_BYTES + MAX_END_BYTES;
  }

  /** Starts a member, whatever became of the one before. */
  public void restart() {
    memberSize = 0;
    bytesSinceMarker = 0;
    chain.value = 0;
    fields.seek(0);
    // It leaves with the first record, so that nothing is written until there is data.
    Marker.write(fields);
  }

  /** With {@code more}, the head says that another block follows without a flush. */
  public void writeBlock(OutgoingBlock block, boolean more) throws IOException {
    BlockHead head = block.head;
    if (bytesSinceMarker >= SYNC_INTERVAL && !head.linked) {
      Marker.write(fields);
      fields.writeByte(Tag.SYNC);
      fields.writeInt(chain.value);
      bytesSinceMarker = 0;
    }
    int start = fields.position();
    head.offset = memberSize;
    head.more = more;
    head.write(fields, crc);
    chain.add(fields.array(), start, fields.position() - start, crc);
    memberSize += head.size;
    bytesSinceMarker += fields.position() + head.bodyLength;
    sendFields();
    sink.write(block.body.array(), 0, head.bodyLength);
  }

  public void writeEnd() throws IOException {
    fields.writeByte(Tag.END);
    fields.writeVarint(memberSize);
    fields.writeInt(chain.value);
    sendFields();
  }

  private void sendFields() throws IOException {
    sink.write(fields.array(), 0, fields.position());
    fields.seek(0);
  }
}
