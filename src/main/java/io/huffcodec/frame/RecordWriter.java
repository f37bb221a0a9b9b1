package io.huffcodec.frame;

import io.huffcodec.bits.BitWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;

/** Writes one member's records around coded blocks. */
public final class RecordWriter {
  /** A sync record goes before the first block that starts at least this far past a marker. */
  private static final int SYNC_INTERVAL = 256 * 1024;

  private final OutputStream sink;
  private final BitWriter fields = new BitWriter();
  private final CRC32C crc = new CRC32C();
  private final Chain chain = new Chain();
  private long memberSize;
  private int bytesSinceMarker;

  public RecordWriter(OutputStream sink) {
    this.sink = sink;
    // It leaves with the first record, so that nothing is written until there is data.
    Marker.write(fields);
  }

  /** With {@code more}, the head says that another block follows without a flush. */
  public void writeBlock(BlockHead head, byte[] body, boolean more) throws IOException {
    if (bytesSinceMarker >= SYNC_INTERVAL) {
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
    sink.write(body, 0, head.bodyLength);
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
