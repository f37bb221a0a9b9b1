package io.huffcodec.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.format.NotHuffException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32C;

/**
 * Walks from block head to block head, and checks everything between them: markers, sync and end
 * records, and the order of the blocks. The caller reads or skips each body.
 */
public final class RecordReader {
  /** What is known of the place where reading starts. */
  private enum Start {
    /** The start of a member. */
    MEMBER,
    /** A marker, of a member or of a sync record. */
    ENTRY_POINT,
    /** A block's head. The chain is then unknown, and goes unchecked, until the next marker. */
    BLOCK
  }

  private static final long UNKNOWN = -1;

  private final RecordInput in;
  private final boolean concatenated;
  private final CRC32C crc = new CRC32C();
  private final Chain chain = new Chain();
  private boolean chainIsKnown;
  private boolean mayStartAtSync;
  private boolean inMember;
  private long memberSize = UNKNOWN;
  private long entryPoint;
  private long membersEnded;

  /** Starts at the first member of a source. */
  public RecordReader(InputStream source, boolean concatenated) {
    this(source, 0, Start.MEMBER, concatenated);
  }

  private RecordReader(InputStream source, long position, Start start, boolean concatenated) {
    this.in = new RecordInput(source, position);
    this.concatenated = concatenated;
    this.mayStartAtSync = start == Start.ENTRY_POINT;
    this.inMember = start == Start.BLOCK;
  }

  public static RecordReader atEntryPoint(InputStream source, long position) {
    return new RecordReader(source, position, Start.ENTRY_POINT, true);
  }

  public static RecordReader atBlock(SeekableByteChannel file, long position) throws IOException {
    return new RecordReader(new ChannelInput(file, position), position, Start.BLOCK, true);
  }

  /** Returns the count of bytes taken from the source, plus the position where reading began. */
  public long position() {
    return in.position();
  }

  public long membersEnded() {
    return membersEnded;
  }

  /** Reads up to the next block's body, or returns false at the end of the data. */
  public boolean next(BlockHead head) throws IOException {
    while (inMember || membersEnded == 0 || concatenated) {
      int tag = in.startRecord();
      if (!inMember) {
        if (tag < 0 && membersEnded > 0) {
          return false;
        }
        tag = startMember();
      } else if (tag == Marker.FIRST_BYTE) {
        readMarker();
        if (readTag() != Tag.SYNC) {
          throw in.corrupt("a member starts before the one before it has ended");
        }
        tag = readSync();
      }
      if (Tag.isBlock(tag)) {
        readHead(tag, head);
        return true;
      }
      readEnd(tag);
    }
    return false;
  }

  /** Passes over a body; the source must skip as far as it is asked unless it ends first. */
  public void skipBody(BlockHead head) throws IOException {
    in.skipBody(head.bodyLength);
  }

  void readBody(BlockHead head, byte[] body) throws IOException {
    in.readBody(body, head.bodyLength);
  }

  /** Returns the tag of the member's first block or of its end. */
  private int startMember() throws IOException {
    readMarker();
    inMember = true;
    int tag = readTag();
    boolean joinsMidway = tag == Tag.SYNC && mayStartAtSync;
    mayStartAtSync = false;
    if (joinsMidway) {
      return readSync();
    }
    memberSize = 0;
    chain.value = 0;
    chainIsKnown = true;
    return tag;
  }

  /** Reads the rest of a marker, of which one byte, if there is one, is fetched. */
  private void readMarker() throws IOException {
    boolean whole = in.fetched() > 0 && in.tryFetch(Marker.LENGTH - 1);
    if (!Marker.agrees(in.fields(), 0, in.fetched())) {
      if (inMember) {
        throw in.corrupt("sync marker is damaged");
      }
      throw membersEnded > 0
          ? in.corrupt("trailing garbage after the last member")
          : new NotHuffException("not in huff format", in.recordStart());
    }
    if (!whole) {
      throw in.truncated();
    }
    entryPoint = in.recordStart();
    int version = in.fields()[Marker.MAGIC_LENGTH] & 0xFF;
    if (version != Marker.VERSION) {
      throw new HuffUnsupportedException("unknown format version " + version, position() - 1);
    }
  }

  private int readTag() throws IOException {
    int tag = in.startRecord();
    if (tag < 0) {
      throw in.truncated();
    }
    return tag;
  }

  /** Returns the tag of the block after the sync record. */
  private int readSync() throws IOException {
    checkChain(in.readInt());
    int tag = readTag();
    if (!Tag.isBlock(tag)) {
      throw refusal(tag);
    }
    if ((tag & Tag.HAS_OFFSET) == 0) {
      throw in.corrupt("sync record is followed by a member's first block");
    }
    return tag;
  }

  private void readHead(int tag, BlockHead head) throws IOException {
    head.read(tag, in, crc);
    checkSize(head.offset);
    memberSize = head.offset + head.size;
    chain.add(in.fields(), 0, in.parsed(), crc);
    head.entryPoint = entryPoint;
  }

  private void readEnd(int tag) throws IOException {
    if (tag != Tag.END) {
      throw refusal(tag);
    }
    long total = in.readVarint(Integer.BYTES);
    int expectedChain = in.readInt();
    checkSize(total);
    checkChain(expectedChain);
    inMember = false;
    membersEnded++;
  }

  private HuffException refusal(int tag) {
    if (tag < 0) {
      return in.truncated();
    }
    return tag <= Tag.SYNC || tag > 0x7F
        ? in.corrupt("no record may start with byte " + tag + " here")
        : new HuffUnsupportedException("unknown record tag " + tag, in.recordStart());
  }

  private void checkSize(long claimed) throws HuffCorruptException {
    if (memberSize != UNKNOWN && claimed != memberSize) {
      throw in.corrupt(
          "blocks are missing, repeated or out of order: "
              + (claimed + " bytes should come before this record, but " + memberSize + " do"));
    }
  }

  private void checkChain(int claimed) throws HuffCorruptException {
    if (chainIsKnown && claimed != chain.value) {
      throw in.corrupt("the blocks before this record fail its chain check");
    }
    chain.value = claimed;
    chainIsKnown = true;
  }
}
