package io.huffcodec.frame;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.Bytes;
import io.huffcodec.format.HuffException;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Wire;
import io.huffcodec.trained.TrainedCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Rewrites the checks of a damaged file so that they pass, as far as its records can be followed.
 * Mutated input then reaches the parsers, and may decode.
 */
public final class Repair {
  /** Larger blocks are left alone, to keep fuzzing quick. */
  public static final int MAX_SIZE = 1 << 20;

  private final ByteBuffer file;
  private final SegmentDecoder decoder;
  private int chain;

  private Repair(byte[] file, TrainedCode table) {
    this.file = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    this.decoder = new SegmentDecoder(table, MemoryBudget.unlimited(), null);
  }

  public static byte[] checks(byte[] damaged, TrainedCode table) {
    Repair repair = new Repair(damaged.clone(), table);
    boolean followed = true;
    while (followed && repair.file.hasRemaining()) {
      followed = repair.record();
    }
    return repair.file.array();
  }

  /** Gives a table file the checksum that its other bytes call for. */
  public static byte[] tableChecksum(byte[] damaged) {
    byte[] checked = Arrays.copyOf(damaged, Math.max(damaged.length - 4, 0));
    return new Wire().bytes(checked).u32(Wire.crc(checked)).toBytes();
  }

  private boolean record() {
    int start = file.position();
    int tag = file.get() & 0xFF;
    if (tag == Marker.FIRST_BYTE && file.remaining() >= Marker.MAGIC_LENGTH) {
      file.position(start + Marker.LENGTH);
      return true;
    }
    if (tag == Tag.SYNC || tag == Tag.END) {
      if ((tag == Tag.END && varint() < 0) || file.remaining() < Integer.BYTES) {
        return false;
      }
      file.putInt(chain);
      chain = tag == Tag.END ? 0 : chain;
      return true;
    }
    return Tag.isBlock(tag) && block(start, tag);
  }

  private boolean block(int start, int tag) {
    long offset = (tag & Tag.HAS_OFFSET) == 0 ? 0 : varint();
    long size = varint();
    long bodyLength = (tag & Tag.STORED) == 0 ? varint() : size;
    long firstMasked = (tag & Tag.MASKED) == 0 ? Marker.NOT_FOUND : varint();
    if (offset < 0 || size < 0 || bodyLength < 0 || file.remaining() < 6) {
      return false;
    }
    int bodyStart = file.position() + 6;
    int held = (int) Math.min(bodyLength, file.limit() - bodyStart);
    byte[] body = Arrays.copyOfRange(file.array(), bodyStart, bodyStart + held + Bytes.SLACK);
    int first = (int) Math.min(firstMasked, held);
    file.putInt(size > MAX_SIZE ? 0 : checksum(tag, body, held, first, (int) size));
    file.putChar(
        (char) (Wire.crc(Arrays.copyOfRange(file.array(), start, file.position())) & 0x7F7F));
    byte[] head = Arrays.copyOfRange(file.array(), start, bodyStart);
    chain = Wire.crc(Samples.concat(new Wire().u32(chain).toBytes(), head));
    file.position(bodyStart + held);
    return true;
  }

  /** A refused body gets the checksum of what it gave so far, which a laxer decoder may match. */
  private int checksum(int tag, byte[] body, int length, int firstMasked, int size) {
    byte[] decoded = new byte[size];
    try {
      Marker.unmask(body, 0, length, firstMasked, 0);
      if ((tag & Tag.STORED) != 0) {
        return Wire.crc(Arrays.copyOf(body, length));
      }
      BitReader in = new BitReader();
      in.reset(body, length, 0);
      decoder.readBlock(in, decoded, 0, size);
      return Wire.crc(decoded);
    } catch (HuffException refused) {
      return Wire.crc(decoded);
    }
  }

  /** Returns -1 for a varint that is cut or too long. */
  private long varint() {
    long value = 0;
    for (int shift = 0; shift < 63 && file.hasRemaining(); shift += 7) {
      byte next = file.get();
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
    return -1;
  }
}
