package io.huffcodec.container.frame;

import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.support.bits.BitWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Writes one member's records around coded blocks. */
public final class RecordWriter {
  /** A sync record goes before the first group that starts at least this far past a marker. */
  public static final int SYNC_INTERVAL = 256 * 1024;

  // With five bytes for an offset or a total, and four for a size or an index into a body.
  private static final int MAX_HEAD_BYTES = 1 + 5 + 3 * 4 + 6;
  private static final int MAX_HISTORY_BYTES = Integer.BYTES + 5;
  private static final int MAX_END_BYTES = 1 + 5 + Integer.BYTES;

  private final OutputStream sink;
  private final EncoderSettings settings;
  private final @Nullable IndexWriter index;
  private final BitWriter fields = new BitWriter();
  private final CRC32C crc = new CRC32C();

  private long memberSize;
  private long blocks;
  private int chain;

  // Both count from the member's start.
  private long sent;
  private long lastMarker;

  public RecordWriter(OutputStream sink, EncoderSettings settings) {
    this.sink = sink;
    this.settings = settings;
    this.index = settings.indexes(Long.MAX_VALUE) ? new IndexWriter() : null;
    restart();
  }

  /**
   * Returns the most bytes that a member of under 2 GiB takes, given its blocks and their bodies.
   */
  public static long maxLength(EncoderSettings settings, long blocks, long bodyBytes) {
    int headBytes = MAX_HEAD_BYTES + (settings.hasHistory() ? MAX_HISTORY_BYTES : 0);
    long blockBytes = blocks * headBytes + bodyBytes;
    // The interval counts the bytes of its marker too.
    long syncs = blockBytes / (SYNC_INTERVAL - Marker.SYNC_LENGTH);
    long indexBytes = settings.indexes(blocks) ? IndexWriter.maxLength(syncs) : 0;
    return Marker.LENGTH + blockBytes + syncs * Marker.SYNC_LENGTH + indexBytes + MAX_END_BYTES;
  }

  /** Starts a member, whatever became of the one before. */
  public void restart() {
    memberSize = 0;
    blocks = 0;
    sent = 0;
    lastMarker = 0;
    chain = 0;
    if (index != null) {
      index.restart();
    }
    fields.seek(0);
    // It leaves with the first record, so that nothing is written until there is data.
    Marker.write(fields);
  }

  /** With {@code more}, the head says that another block follows without a flush. */
  public void writeBlock(OutgoingBlock block, boolean more) throws IOException {
    BlockHead head = block.head;
    if (sent - lastMarker >= SYNC_INTERVAL && !head.linked) {
      Marker.write(fields);
      fields.writeByte(Tag.SYNC);
      fields.writeInt(chain);
      lastMarker = sent;
      if (index != null) {
        index.addSync(chain, sent, memberSize);
      }
    }

    head.offset = memberSize;
    head.more = more;
    head.write(fields, crc);
    chain = Chain.next(chain, head);
    if (index != null && blocks == 0) {
      index.firstChain = chain;
    }
    memberSize += head.size;
    blocks++;
    sendFields();
    sink.write(block.body.array(), 0, head.bodyLength);
    sent += head.bodyLength;
  }

  public void writeEnd() throws IOException {
    if (index != null && settings.indexes(blocks)) {
      index.write(fields, sent + fields.position(), blocks, memberSize, chain, crc);
    } else {
      fields.writeByte(Tag.END);
      fields.writeVarint(memberSize);
      fields.writeInt(chain);
    }
    sendFields();
  }

  private void sendFields() throws IOException {
    sink.write(fields.array(), 0, fields.position());
    sent += fields.position();
    fields.seek(0);
  }
}
