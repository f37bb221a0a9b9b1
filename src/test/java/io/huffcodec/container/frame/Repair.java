package io.huffcodec.container.frame;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.SegmentDecoder;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Wire;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Rewrites the checks of a damaged file so that they pass, as far as its records can be followed.
 * Mutated input then reaches the parsers, and may decode.
 */
public final class Repair {
  /** Larger blocks are left alone, to keep fuzzing quick. */
  public static final int MAX_SIZE = 1 << 20;

  private final ByteBuffer file;
  private final SegmentDecoder decoder;
  private final List<Dictionary> dictionaries;
  private int version;
  private int chain;
  private long total;

  // What the blocks of the current group share.
  private Dictionary dictionary = Dictionary.NONE;
  private int binding;
  private long reach;
  private byte[] window = {};

  private Repair(byte[] file, TrainedCode table, List<Dictionary> dictionaries) {
    this.dictionaries = dictionaries;
    this.file = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    this.decoder = new SegmentDecoder(table, new MemoryBudget(MemoryBudget.NO_LIMIT), null);
  }

  public static byte[] checks(byte[] damaged, TrainedCode table) {
    return checks(damaged, table, List.of());
  }

  public static byte[] checks(byte[] damaged, TrainedCode table, List<Dictionary> dictionaries) {
    Repair repair = new Repair(damaged.clone(), table, dictionaries);
    boolean followed = true;
    while (followed && repair.file.hasRemaining()) {
      followed = repair.record();
    }
    return repair.file.array();
  }

  /** Gives a table or dictionary file the checksum that its other bytes call for. */
  public static byte[] tableChecksum(byte[] damaged) {
    byte[] checked = Arrays.copyOf(damaged, Math.max(damaged.length - 4, 0));
    return new Wire().bytes(checked).u32(Wire.crc(checked)).toBytes();
  }

  private boolean record() {
    int start = file.position();
    int tag = file.get() & 0xFF;
    if (tag == Marker.FIRST_BYTE && file.remaining() >= Marker.MAGIC_LENGTH) {
      version = file.get(start + Marker.MAGIC_LENGTH);
      file.position(start + Marker.LENGTH);
      return true;
    }
    if (tag == Tag.SYNC || tag == Tag.END) {
      if ((tag == Tag.END && varint() < 0) || file.remaining() < Integer.BYTES) {
        return false;
      }
      file.putInt(chain);
      chain = tag == Tag.END ? 0 : chain;
      total = tag == Tag.END ? 0 : total;
      return true;
    }
    return Tag.isBlock(tag, version) && (Tag.isLinked(tag) || startGroup(tag)) && block(start, tag);
  }

  private boolean startGroup(int tag) {
    dictionary = Dictionary.NONE;
    if (Tag.hasDictionary(tag) && file.remaining() >= Integer.BYTES) {
      int id = file.getInt();
      dictionary = dictionaries.stream().filter(one -> one.id() == id).findAny().orElse(dictionary);
    }
    binding = Tag.isBound(tag) ? dictionary.binding() : 0;
    reach = Tag.hasReach(tag) ? varint() : 0;
    window = new byte[0];
    return reach >= 0;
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
    int unstated = Tag.isLinked(tag) && (tag & Tag.HAS_OFFSET) == 0 ? (int) total : 0;
    boolean isSmall = size <= MAX_SIZE && total <= 4 * MAX_SIZE;
    byte[] decoded = isSmall ? decode(tag, body, held, first, (int) size) : new byte[0];
    file.putInt(new SpecFile(version).checksum(decoded) ^ unstated ^ binding);
    total += size;
    file.putChar(
        (char) (Wire.crc(Arrays.copyOfRange(file.array(), start, file.position())) & 0x7F7F));
    byte[] head = Arrays.copyOfRange(file.array(), start, bodyStart);
    chain = SpecFile.chainAfter(version, chain, head);
    file.position(bodyStart + held);
    return true;
  }

  /** A refused body gives what it gave so far, whose checksum a laxer decoder may match. */
  private byte[] decode(int tag, byte[] body, int length, int firstMasked, int size) {
    int kept =
        window.length + size > reach ? (int) Math.min(reach / 2, window.length) : window.length;
    window = Arrays.copyOfRange(window, window.length - kept, window.length + size);
    try {
      Marker.unmask(body, 0, length, firstMasked, 0);
      if ((tag & Tag.STORED) != 0) {
        System.arraycopy(body, 0, window, kept, length);
      } else {
        BitReader in = new BitReader();
        in.reset(body, length, 0);
        decoder.readBlock(in, dictionary, window, 0, kept, window.length);
      }
    } catch (HuffException refused) {
      // The window holds what came before the fault.
    }
    return Arrays.copyOfRange(window, kept, window.length);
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
