package io.huffcodec.access;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.BodyDecoder;
import io.huffcodec.frame.ChannelInput;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.report.Loss;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes every intact block of a damaged file, in the order found, and reports the rest. */
public final class Salvager {
  /** Searching inside failed bodies reads them twice. This bounds how often a file can ask it. */
  private static final long REREAD_ALLOWANCE = 16L * BlockHead.MAX_BODY_LENGTH;

  private final SeekableByteChannel channel;
  private final DecoderSettings settings;
  private final OutputStream out;
  private final Consumer<Loss> losses;
  private final BlockBuffer block;
  private final BodyDecoder decoder;
  private final BlockFinder finder;
  private long claimed;
  private long written;
  private long expectedOffset;

  // The search for a head resumes after the last intact block, or inside a later failed one:
  // that may have lost bytes, so that the next head lies within its stated length.
  private long resumeAt;
  private long failedBytes;
  private @Nullable HuffException gap;

  private Salvager(
      SeekableByteChannel channel,
      DecoderSettings settings,
      OutputStream out,
      Consumer<Loss> losses) {
    this.channel = channel;
    this.settings = settings;
    this.out = out;
    this.losses = losses;
    MemoryBudget budget = settings.newBudget();
    this.block = new BlockBuffer(budget);
    this.decoder = new BodyDecoder(settings, budget, null);
    this.finder = new BlockFinder(channel);
  }

  /** Reports at least one loss unless the file is valid. Of bad input, only a limit throws. */
  public static void salvage(
      SeekableByteChannel file, DecoderSettings settings, OutputStream out, Consumer<Loss> losses)
      throws IOException {
    new Salvager(file, settings, out, losses).run();
  }

  private void run() throws IOException {
    RecordReader records = settings.newRecordReader(new ChannelInput(channel, 0), true);
    while (true) {
      try {
        while (records.next(block.head())) {
          copyBlock(records, block.head());
        }
        return;
      } catch (HuffLimitException e) {
        throw e;
      } catch (HuffException e) {
        long position = finder.find(resumeAt, expectedOffset);
        if (position == BlockFinder.NOT_FOUND) {
          losses.accept(new Loss(e, written, Loss.UNKNOWN));
          return;
        }
        gap = e;
        records = RecordReader.atBlock(channel, position);
        records.setSkipsPadding(settings.skipsPadding());
      }
    }
  }

  private void copyBlock(RecordReader records, BlockHead head) throws IOException {
    if (gap != null) {
      boolean sameMember = head.offset() >= expectedOffset;
      losses.accept(
          new Loss(gap, written, sameMember ? head.offset() - expectedOffset : Loss.UNKNOWN));
      gap = null;
    }
    finder.notice(head);
    claimed = settings.addOutput(claimed, head);
    failedBytes += head.bodyLength();
    boolean mayReread = failedBytes < channel.size() + REREAD_ALLOWANCE;
    resumeAt = mayReread ? head.bodyPosition() : head.endPosition();
    expectedOffset = head.offset();
    block.readBody(records);
    expectedOffset += head.size();
    try {
      block.decode(decoder);
      out.write(block.bytes(), 0, head.size());
    } catch (HuffCorruptException | HuffUnsupportedException e) {
      losses.accept(new Loss(e, written, head.size()));
      return;
    }
    written += head.size();
    failedBytes -= head.bodyLength();
    resumeAt = head.endPosition();
  }
}
