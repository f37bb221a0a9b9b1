package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.format.NotHuffException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Walks from block head to block head, and checks everything between them: markers, sync and end
 * records, and the order of the blocks. The caller reads or skips each body. If the source throws,
 * the same call can be made again, and goes on where it stopped.
 */
public final class RecordReader {
  /** What may come next. It changes only once a record is whole. */
  private enum Next {
    /** The marker of a member, or after one the end of the source. */
    MEMBER,
    /** A member's first block, or its end. */
    FIRST_RECORD,
    /** A block, an end, or the marker of a sync record. */
    RECORD,
    /** The rest of a sync record. */
    SYNC,
    /** The block after a sync record. */
    LATER_BLOCK
  }

  private static final long UNKNOWN = BlockHead.UNKNOWN;

  // Tar pads what it writes to a device or a pipe with zeros, to a multiple of its record size.
  static final int PADDING_UNIT = 512;
  private static final int PADDING_LIMIT = 1 << 20;

  private final RecordInput in;
  private final boolean concatenated;
  private final CRC32C crc = new CRC32C();
  private int version = Marker.EITHER_VERSION;
  private int markerVersion;
  private int chain;
  private boolean chainIsKnown;
  private boolean mayStartAtSync;
  private Next next;
  private long memberSize = UNKNOWN;
  private long entryPoint;

  /** The reach of the group which a linked block would join. */
  private int reach = BlockHead.MAX_REACH;

  // What an index must state. The start is unknown to a reader that began inside the member.
  private long memberStart = UNKNOWN;
  private long memberBlocks;

  /** Not null from the first bytes of an indexed end record until it is whole. */
  private @Nullable IndexReader index;

  private boolean skipsIndexes;
  private long membersEnded;
  private boolean skipsPadding;
  private String trailingData = "trailing garbage after the last member";
  private long paddingStart = UNKNOWN;

  /** Starts at the first member of a source. */
  public RecordReader(InputStream source, boolean concatenated) {
    this(source, 0, Next.MEMBER, concatenated);
  }

  /** Starts at a member that lies at a position, and goes on to the end. */
  RecordReader(InputStream source, long position) {
    this(source, position, Next.MEMBER, true);
  }

  private RecordReader(InputStream source, long position, Next next, boolean concatenated) {
    this.in = new RecordInput(source, position);
    this.concatenated = concatenated;
    this.next = next;
  }

  /** Starts at a marker, of a member or of a sync record. */
  public static RecordReader atEntryPoint(InputStream source, long position) {
    RecordReader reader = new RecordReader(source, position);
    reader.mayStartAtSync = true;
    return reader;
  }

  /** Starts at a block's head. The chain is unknown, and goes unchecked, until the next marker. */
  public static RecordReader atBlock(InputStream source, long position, int version) {
    RecordReader reader = new RecordReader(source, position, Next.RECORD, true);
    reader.version = version;
    reader.skipIndexes();
    return reader;
  }

  /** Does the same for a head of unknown version in a file. */
  public static RecordReader atBlock(SeekableByteChannel file, long position) throws IOException {
    return atBlock(new ChannelInput(file, position), position, Marker.EITHER_VERSION);
  }

  /** Passes over each index as {@link #skipBody} does over a body, so that its damage is unseen. */
  public void skipIndexes() {
    skipsIndexes = true;
  }

  /**
   * With false, a call takes only what the source says is available, and throws {@link
   * InterruptedIOException} if it needs more.
   */
  public void setMayWait(boolean mayWait) {
    in.setMayWait(mayWait);
  }

  /** Starts again at a first member of the source, and lets go of any array. */
  public void restart() {
    in.restart();
    expectFirstMember();
  }

  /** Starts at a first member in a range of an array, which stands in for the source. */
  public void restart(byte[] all, int offset, int length) {
    in.restart(all, offset, length);
    expectFirstMember();
  }

  private void expectFirstMember() {
    next = Next.MEMBER;
    index = null;
    membersEnded = 0;
    paddingStart = UNKNOWN;
  }

  /** Returns the count of bytes taken from the source, plus the position where reading began. */
  public long position() {
    return paddingStart == UNKNOWN ? in.position() : paddingStart;
  }

  /**
   * Sets whether the zeros that tar adds may follow the last member. They count for no position.
   */
  public void setSkipsPadding(boolean skipsPadding) {
    this.skipsPadding = skipsPadding;
  }

  /** Adds what the caller could do about it to the refusal of data after the last member. */
  public void adviseOnTrailingData(String advice) {
    trailingData += "; " + advice;
  }

  /** Returns the position of the last marker that it has read. */
  public long entryPoint() {
    return entryPoint;
  }

  public long membersEnded() {
    return membersEnded;
  }

  /** Reads up to the next block's body, or returns false at the end of the data. */
  public boolean next(BlockHead head) throws IOException {
    while (next != Next.MEMBER || membersEnded == 0 || concatenated) {
      if (index != null) {
        readIndex(index);
        continue;
      }
      int tag = in.startRecord();
      if (tag < 0 && next == Next.MEMBER && membersEnded > 0) {
        return false;
      }
      if (tag < 0) {
        throw in.truncated();
      }
      if (tag == 0 && next == Next.MEMBER && membersEnded > 0 && skipsPadding) {
        skipPadding();
        return false;
      }
      boolean isHead = readRecord(tag, head);
      in.endRecord();
      if (isHead) {
        return true;
      }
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

  /** Leaves the record unended, so that a later call comes here again and finds the end. */
  private void skipPadding() throws IOException {
    paddingStart = paddingStart == UNKNOWN ? in.recordStart() : paddingStart;
    if (!in.skipZerosToEnd(paddingStart + PADDING_LIMIT) || in.position() % PADDING_UNIT != 0) {
      throw new HuffCorruptException(trailingData, paddingStart);
    }
  }

  /** Reads a record, or the marker that starts one, and tells whether it was a block's head. */
  private boolean readRecord(int tag, BlockHead head) throws IOException {
    if (next == Next.MEMBER || (next == Next.RECORD && tag == Marker.FIRST_BYTE)) {
      readMarker();
      next = next == Next.MEMBER ? Next.FIRST_RECORD : Next.SYNC;
      return false;
    }
    if (next == Next.SYNC || (mayStartAtSync && tag == Tag.SYNC)) {
      readSync(tag);
      return false;
    }
    if (next == Next.FIRST_RECORD) {
      startMember();
    }
    if (Tag.startsHead(tag, version)) {
      readHead(tag, head);
      return true;
    }
    readEnd(tag);
    return false;
  }

  private void startMember() {
    mayStartAtSync = false;
    memberStart = entryPoint;
    memberBlocks = 0;
    memberSize = 0;
    chain = 0;
    chainIsKnown = true;
  }

  /** Reads the rest of a marker, whose first byte is fetched. */
  private void readMarker() throws IOException {
    in.advanceUpTo(Marker.LENGTH - 1);
    if (!Marker.agrees(in.view(), in.start(), in.parsed())) {
      if (next != Next.MEMBER) {
        throw in.corrupt("sync marker is damaged");
      }
      throw membersEnded > 0
          ? in.corrupt(trailingData)
          : new NotHuffException("not in huff format", in.recordStart());
    }
    if (in.parsed() < Marker.LENGTH) {
      throw in.truncated();
    }
    entryPoint = in.recordStart();
    reach = 0;
    markerVersion = in.view()[in.start() + Marker.MAGIC_LENGTH] & 0xFF;
    if (markerVersion < 1 || markerVersion > Marker.VERSION) {
      throw new HuffUnsupportedException(
          "unknown format version " + markerVersion, in.parsedPosition() - 1);
    }
    version = next == Next.MEMBER || version == Marker.EITHER_VERSION ? markerVersion : version;
  }

  private void readSync(int tag) throws IOException {
    if (tag != Tag.SYNC) {
      throw in.corrupt("a member starts before the one before it has ended");
    }
    if (markerVersion != version) {
      throw new HuffUnsupportedException(
          "sync record of version " + markerVersion + " in a member of another", entryPoint);
    }
    checkChain(in.readInt());
    mayStartAtSync = false;
    next = Next.LATER_BLOCK;
  }

  private void readHead(int tag, BlockHead head) throws IOException {
    head.read(tag, in, crc, memberSize, reach);
    if (next == Next.LATER_BLOCK && !head.statesOffset) {
      throw in.corrupt("sync record is followed by a member's first block");
    }
    checkSize(head.offset);
    memberSize = head.offset == UNKNOWN ? UNKNOWN : head.offset + head.size;
    reach = head.reach;
    chain =
        version == 1
            ? Chain.nextInVersion1(chain, in.view(), in.start(), in.parsed(), crc)
            : Chain.next(chain, head);
    head.version = version;
    head.entryPoint = entryPoint;
    memberBlocks++;
    next = Next.RECORD;
  }

  private void readEnd(int tag) throws IOException {
    boolean isEnd = Tag.isEnd(tag, version);
    if (!isEnd && tag > Tag.SYNC && tag <= Tag.HIGHEST) {
      throw new HuffUnsupportedException("unknown record tag " + tag, in.recordStart());
    }
    if (!isEnd || next == Next.LATER_BLOCK) {
      throw in.corrupt("no record may start with byte " + tag + " here");
    }
    if (tag == Tag.END) {
      endMember(in.readVarint(Integer.BYTES), in.readInt());
    } else {
      index = new IndexReader(tag, in);
    }
  }

  private void readIndex(IndexReader record) throws IOException {
    if (skipsIndexes) {
      record.skip();
    } else {
      record.read(IndexEntry.Sink.NONE);
      if (memberStart != UNKNOWN
          && (record.position != record.start - memberStart || record.blocks != memberBlocks)) {
        throw record.corrupt("belongs to a member of another length or count of blocks");
      }
    }
    endMember(record.total, record.chain);
    index = null;
  }

  private void endMember(long total, int expectedChain) throws HuffCorruptException {
    checkSize(total);
    checkChain(expectedChain);
    next = Next.MEMBER;
    membersEnded++;
  }

  private void checkSize(long claimed) throws HuffCorruptException {
    if (memberSize != UNKNOWN && claimed != memberSize) {
      throw in.corrupt(
          "blocks are missing, repeated or out of order: "
              + (claimed + " bytes should come before this record, but " + memberSize + " do"));
    }
  }

  private void checkChain(int claimed) throws HuffCorruptException {
    if (chainIsKnown && claimed != chain) {
      throw in.corrupt("the blocks before this record fail its chain check");
    }
    chain = claimed;
    chainIsKnown = true;
  }
}
