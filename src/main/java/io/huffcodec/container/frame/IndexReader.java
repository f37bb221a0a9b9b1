package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import java.io.IOException;
import java.util.zip.CRC32C;

/**
 * Reads one indexed end record. It takes the index an entry at a time, so it holds none, and goes
 * on where it stopped after the source has thrown.
 */
final class IndexReader {
  static final int MAX_LENGTH = 1 << 20;

  /** The tag and the length. */
  static final int FRONT_BYTES = 1 + Integer.BYTES;

  /** The length, the check and the tag, which stand between the index and the total. */
  static final int BACK_BYTES = 2 * Integer.BYTES + 1;

  private final RecordInput in;
  private final CRC32C crc = new CRC32C();
  private final int tag;
  private final int length;
  private int unread;

  private long entryPosition;
  private long entryOffset;

  /** Where the record stands in the input. */
  final long start;

  // What the record states.
  int firstChain;
  long position;
  long blocks;
  long total;
  int chain;

  /** Starts after the record's tag. */
  IndexReader(int tag, RecordInput in) throws IOException {
    this.tag = tag;
    this.in = in;
    this.start = in.recordStart();
    this.length = in.readInt();
    this.unread = length;
    if (length < 2 || length > MAX_LENGTH) {
      throw corrupt("length " + Integer.toUnsignedLong(length) + " is not from 2 to " + MAX_LENGTH);
    }
    crc.update(in.view(), in.start(), in.parsed());
  }

  /** Reads the rest of the record. The sink gets entries before they are known to be intact. */
  void read(IndexEntry.Sink sink) throws IOException {
    while (unread > 0) {
      readEntry(sink);
    }
    if (!readBack()) {
      throw corrupt("fails its check");
    }
    if (entryOffset > 0 && entryOffset >= total) {
      throw corrupt("has an entry out of range");
    }
  }

  /** Passes over the index as over a body, for just the total and the chain. */
  void skip() throws IOException {
    in.skipBody(unread);
    unread = 0;
    readBack();
  }

  private void readEntry(IndexEntry.Sink sink) throws IOException {
    in.startFields();
    int entryChain = tag == Tag.INDEXED_END ? in.readInt() : 0;
    long first = readVarint(1);
    long second = readVarint(0);
    if (in.parsed() > unread) {
      throw corrupt("ends inside an entry");
    }
    if (unread == length) {
      firstChain = entryChain;
      position = first;
      blocks = second;
    } else {
      step(first, second);
      sink.accept(new IndexEntry(entryChain, entryPosition, entryOffset, Marker.VERSION));
    }
    crc.update(in.view(), in.start(), in.parsed());
    unread -= in.parsed();
    in.endRecord();
  }

  private long readVarint(int bytesAfter) throws IOException {
    try {
      return in.readVarint(bytesAfter);
    } catch (HuffCorruptException malformed) {
      throw corrupt("has a malformed varint");
    }
  }

  private void step(long positionStep, long offsetStep) throws HuffCorruptException {
    if (positionStep == 0
        || offsetStep == 0
        || positionStep >= position - entryPosition
        || offsetStep > Long.MAX_VALUE - entryOffset) {
      throw corrupt("has an entry out of range");
    }
    entryPosition += positionStep;
    entryOffset += offsetStep;
  }

  /** Reads all that follows the index, and tells whether it agrees with what came before. */
  private boolean readBack() throws IOException {
    in.startFields();
    int lengthAgain = in.readInt();
    int check = in.readInt();
    int tagAgain = in.readByte();
    total = in.readVarint(Integer.BYTES);
    chain = in.readInt();
    crc.update(in.view(), in.start(), Integer.BYTES);
    crc.update(in.view(), in.start() + 2 * Integer.BYTES, in.parsed() - 2 * Integer.BYTES);
    in.endRecord();
    return lengthAgain == length && tagAgain == tag && check == (int) crc.getValue();
  }

  HuffCorruptException corrupt(String reason) {
    return new HuffCorruptException("index " + reason, start);
  }
}
