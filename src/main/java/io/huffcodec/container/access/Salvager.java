package io.huffcodec.container.access;

import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.ChannelInput;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.FrontPlace;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.ranges.Front;
import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.RangeKind;
import io.huffcodec.support.report.Loss;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Writes every intact block of a damaged file, in the order found, and reports the rest. Zeros take
 * the place of lost bytes whose count is known, so that what follows keeps its offset. A linked
 * block is still tried after a damaged body, since it may copy nothing from that.
 */
public final class Salvager {
  /** Searching inside failed bodies reads them twice. This bounds the bytes reread. */
  private static final long REREAD_ALLOWANCE = 16L * BlockHead.MAX_BODY_LENGTH;

  private final SeekableByteChannel channel;
  private final DecoderSettings settings;
  private final OutputStream out;
  private final Consumer<Loss> losses;
  private final BlockDecoder decoder;
  private final BlockFinder finder;
  private long claimed;
  private long written;

  /** Held back, so that a file with no intact block gives no output. */
  private long zerosOwed;

  private long expectedOffset;

  // The search for a head resumes after the last intact block, or inside a later failed one:
  // that may have lost bytes, so that the next head lies within its stated length.
  private long resumeAt;
  private long failedBytes;

  /** The fault that started a search for heads. Null again once a true head is found. */
  private @Nullable HuffException gap;

  /** The latest loss, which grows while linked blocks go with it. */
  private @Nullable Loss pending;

  /** Whether every head of the group has been read, so that the history is in its place. */
  private boolean hasHistory;

  private Salvager(
      SeekableByteChannel channel,
      DecoderSettings settings,
      OutputStream out,
      Consumer<Loss> losses) {
    this.channel = channel;
    this.settings = settings;
    this.out = out;
    this.losses = losses;
    this.decoder = new BlockDecoder(settings, settings.newBudget(), null);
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
        while (records.next(decoder.head())) {
          takeBlock(records, decoder.head());
        }
        finish();
        return;
      } catch (HuffLimitException e) {
        report();
        throw e;
      } catch (HuffException e) {
        gap = gap == null ? e : gap;
        hasHistory = false;
        long position = finder.find(resumeAt, expectedOffset);
        if (position == BlockFinder.NOT_FOUND) {
          lose(gap, Loss.UNKNOWN, false);
          finish();
          return;
        }
        records = RecordReader.atBlock(channel, position);
        records.setSkipsPadding(settings.user().skipsPadding);
      }
    }
  }

  private void takeBlock(RecordReader records, BlockHead head) throws IOException {
    // Decoding is the work to limit, so a block counts even if it fails or proves to be none.
    claimed = settings.addOutput(claimed, head);
    failedBytes += head.bodyLength();
    boolean mayReread = failedBytes < channel.size() + REREAD_ALLOWANCE;
    resumeAt = mayReread ? head.bodyPosition() : head.endPosition();
    long offsetBefore = expectedOffset;
    HuffException failure = tryDecode(records, head);
    if (gap != null) {
      if (failure != null && !finder.isConfirmed(head.position())) {
        // It only looked like a head.
        throw gap;
      }
      long missing = head.offset() >= offsetBefore ? head.offset() - offsetBefore : Loss.UNKNOWN;
      claimed = settings.addOutput(claimed, Math.max(missing, 0), head.position());
      lose(gap, missing, false);
      gap = null;
    }
    finder.notice(head);

    expectedOffset = head.offset() + head.size();
    if (failure != null) {
      loseBlock(failure, head);
      return;
    }
    write(ByteBuffer.wrap(decoder.block().bytes(), decoder.block().start(), head.size()));
    failedBytes -= head.bodyLength();
    resumeAt = head.endPosition();
  }

  /** What stands apart in a block, as the headers of a tar do, can outlive the rest. */
  private void loseBlock(HuffException failure, BlockHead head) throws IOException {
    int done = 0;
    Front front = intactFront(head);
    for (Range range; front != null && (range = front.next()) != null; ) {
      if (range.kind() == RangeKind.APART) {
        if (range.start() > done) {
          lose(failure, range.start() - done, done == 0 && head.isLinked());
        }
        write(front.apartFrom(range.start()));
        done = range.end();
      }
    }
    if (done < head.size()) {
      lose(failure, head.size() - done, done == 0 && head.isLinked());
    }
  }

  private @Nullable Front intactFront(BlockHead head) throws IOException {
    FrontPlace place = FrontPlace.standingAlone(head);
    try {
      return place == null ? null : decoder.readFront(channel, place);
    } catch (HuffCorruptException | HuffUnsupportedException damaged) {
      return null;
    }
  }

  private void write(ByteBuffer intact) throws IOException {
    report();
    writeZeros();
    out.write(intact.array(), intact.arrayOffset() + intact.position(), intact.remaining());
    written += intact.remaining();
  }

  /** Reads the body, and returns why its bytes are lost, or null. */
  private @Nullable HuffException tryDecode(RecordReader records, BlockHead head)
      throws IOException {
    hasHistory |= !head.isLinked();
    if (!hasHistory) {
      records.skipBody(head);
      return new HuffCorruptException("linked block has lost its history", head.position());
    }
    decoder.readBody(records);
    try {
      decoder.decode();
      return null;
    } catch (HuffCorruptException e) {
      return e;
    } catch (HuffUnsupportedException e) {
      // Without its dictionary, a block takes no place in the history.
      hasHistory = head.dictionaryName() == null;
      return e;
    }
  }

  private void lose(HuffException cause, long bytes, boolean goesWithLatest) {
    if (pending != null && goesWithLatest) {
      long sum = pending.lostBytes() == Loss.UNKNOWN ? Loss.UNKNOWN : pending.lostBytes() + bytes;
      pending = new Loss(pending.cause(), pending.outputOffset(), sum);
    } else {
      report();
      pending = new Loss(cause, written + zerosOwed, bytes);
    }
    zerosOwed += Math.max(bytes, 0);
  }

  private void writeZeros() throws IOException {
    byte[] zeros = new byte[(int) Math.min(zerosOwed, IOUtils.DEFAULT_BUFFER_SIZE)];
    for (long left = zerosOwed; left > 0; left -= zeros.length) {
      out.write(zeros, 0, (int) Math.min(left, zeros.length));
    }
    written += zerosOwed;
    zerosOwed = 0;
  }

  private void finish() throws IOException {
    report();
    if (written > 0) {
      writeZeros();
    }
  }

  private void report() {
    if (pending != null) {
      losses.accept(pending);
      pending = null;
    }
  }
}
