package io.huffcodec.frame;

import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.block.BlockDecoder;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.segment.MemoryBudget;
import io.huffcodec.segment.MemoryBudget.Use;
import io.huffcodec.segment.SegmentReport;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** One block on its way from a head and a body to checked bytes. */
public final class DecodeJob implements Runnable {
  private final BlockHead head = new BlockHead();
  private final MemoryBudget budget;
  private final BlockDecoder decoder;
  private final CRC32C crc = new CRC32C();
  private byte[] body = Empty.BYTES;
  private byte[] output = Empty.BYTES;
  private @Nullable HuffException failure;

  public DecodeJob(DecoderSettings settings, @Nullable Consumer<SegmentReport> observer) {
    this.budget = new MemoryBudget(settings.memoryLimitKib());
    this.decoder = new BlockDecoder(settings.trained(), budget, observer);
  }

  public BlockHead head() {
    return head;
  }

  MemoryBudget budget() {
    return budget;
  }

  /** Reads the body that follows {@link #head}. */
  public void readBody(RecordReader records) throws IOException {
    // Claimed even if a caller's array is used, so that read sizes cannot change the verdict.
    budget.claim(Use.OUTPUT, Bytes.capacityFor(head.size), head.position);
    body = budget.ensure(body, head.bodyLength + Bytes.SLACK, Use.BODY, head.position);
    records.readBody(head, body);
  }

  /** Decodes and checks the block, and returns an array that starts with its bytes. */
  public byte[] decode() throws HuffException {
    Marker.unmask(body, head.bodyLength, head.firstMasked, head.bodyPosition);
    if (head.stored) {
      check(body, 0);
      return body;
    }
    output = budget.ensure(output, head.size, Use.OUTPUT, head.position);
    decoder.decode(body, head.bodyLength, head.bodyPosition, output, 0, head.size);
    check(output, 0);
    return output;
  }

  /** Tells whether {@link #decodeInto} can be used for a range of an array. */
  boolean fits(int start, int length) {
    return !head.stored && length >= head.size && start <= BlockDecoder.MAX_TARGET_END - head.size;
  }

  /** Decodes and checks the block in a caller's array, and leaves zeros there if that fails. */
  void decodeInto(byte[] target, int start) throws HuffException {
    Marker.unmask(body, head.bodyLength, head.firstMasked, head.bodyPosition);
    try {
      decoder.decode(body, head.bodyLength, head.bodyPosition, target, start, start + head.size);
      check(target, start);
    } catch (HuffException e) {
      Arrays.fill(target, start, start + head.size, (byte) 0);
      throw e;
    }
  }

  /** Decodes on any thread, for {@link #result}. */
  @Override
  public void run() {
    try {
      decode();
    } catch (HuffException e) {
      failure = e;
    }
  }

  byte[] result() throws HuffException {
    if (failure != null) {
      throw failure;
    }
    return head.stored ? body : output;
  }

  private void check(byte[] decoded, int start) throws HuffCorruptException {
    if (Bytes.crc32c(crc, decoded, start, head.size) != head.checksum) {
      throw new HuffCorruptException("block fails its checksum", head.position);
    }
  }
}
