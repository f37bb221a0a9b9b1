package io.huffcodec.cli.examine;

import io.huffcodec.HuffParameters;
import io.huffcodec.container.access.Salvager;
import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IndexEntry;
import io.huffcodec.container.frame.IndexedMember;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.settings.Internals;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.Loss;
import io.huffcodec.support.report.PartListener;
import io.huffcodec.support.report.Totals;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.commons.io.input.BoundedInputStream;

/** Lists, inspects and salvages huff files, under a reader's table and limits. */
public final class Examiner {
  public static final long ALL_BLOCKS = 0;

  private final DecoderSettings settings;

  public Examiner(HuffParameters parameters) {
    this.settings = new DecoderSettings(Internals.settingsOf(parameters));
  }

  /**
   * Totals a file without decoding: from the indexes of its last members, and from the block heads
   * of the members before those.
   */
  public Totals list(SeekableByteChannel file) throws IOException {
    Totals indexed = new Totals(0, 0, 0, 0, 0);
    long end = file.size();
    for (IndexedMember member;
        (member = IndexedMember.endingAt(file, end, settings, IndexEntry.Sink.NONE)) != null;
        end = member.start()) {
      long decoded = member.last().offset();
      indexed = indexed.plus(new Totals(end - member.start(), decoded, 1, member.blocks(), 0));
    }
    long rest = end;
    return rest == 0 && indexed.members() > 0
        ? indexed
        : indexed.plus(addUp(settings.newHoppingReader(file, 0, rest), () -> rest));
  }

  /** Adds up the heads of a source that cannot seek, by reading past each body. */
  public Totals list(InputStream source) throws IOException {
    BoundedInputStream counted = counted(source);
    RecordReader records = settings.newRecordReader(counted, true);
    records.skipIndexes();
    return addUp(records, counted::getCount);
  }

  /** Through a channel, it skips by reading. A buffered stream's own skip may stop short. */
  private static BoundedInputStream counted(InputStream source) throws IOException {
    InputStream skipsFully = Channels.newInputStream(Channels.newChannel(source));
    return BoundedInputStream.builder().setInputStream(skipsFully).get();
  }

  private static Totals addUp(RecordReader records, LongSupplier finalLength) throws IOException {
    long decoded = 0;
    long blocks = 0;
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      decoded += head.size();
      blocks++;
    }
    long padding = finalLength.getAsLong() - records.position();
    return new Totals(records.position(), decoded, records.membersEnded(), blocks, padding);
  }

  /**
   * Decodes a file, and reports each part as it is found, so memory does not grow with the file.
   */
  public void inspect(InputStream source, PartListener listener) throws IOException {
    inspect(source, ALL_BLOCKS, listener);
  }

  /**
   * Reports the parts of every block, or only those of block {@code wanted}.
   *
   * @param wanted counts through the file from 1, or is {@link #ALL_BLOCKS}
   * @return the count of zeros that were passed after the last member
   */
  public long inspect(InputStream source, long wanted, PartListener listener) throws IOException {
    BoundedInputStream counted = counted(source);
    RecordReader records = settings.newRecordReader(counted, true);
    boolean[] isShown = {false};
    BlockDecoder decoder =
        new BlockDecoder(
            settings,
            settings.newBudget(),
            segment -> {
              if (isShown[0]) {
                listener.segment(segment);
              }
            });
    BlockHead head = decoder.head();
    long members = 0;
    long blocks = 0;
    long blocksInFile = 0;
    long decoded = 0;
    while (true) {
      boolean hasBlock = records.next(head);
      // One step of the reader may pass any number of empty members.
      while (members < records.membersEnded() + (hasBlock ? 1 : 0)) {
        members++;
        blocks = 0;
        if (wanted == ALL_BLOCKS) {
          listener.startMember(members);
        }
      }
      if (!hasBlock) {
        if (wanted != ALL_BLOCKS) {
          throw new IOException("there is no block " + wanted + "; the file has " + blocksInFile);
        }
        return counted.getCount() - records.position();
      }
      blocks++;
      blocksInFile++;
      if (blocksInFile < wanted) {
        passOver(records, decoder);
        continue;
      }
      isShown[0] = true;
      if (blocksInFile == wanted) {
        listener.startMember(members);
      }
      decoded = settings.addOutput(decoded, head);
      listener.startBlock(
          blocks,
          new BlockReport(
              blocksInFile,
              head.version(),
              head.position(),
              head.size(),
              head.bodyLength(),
              head.frontLength(),
              head.isStored(),
              head.isLinked(),
              head.reach(),
              head.dictionaryName()));
      decoder.readBody(records);
      decoder.decode();
      if (blocksInFile == wanted) {
        return 0;
      }
    }
  }

  /**
   * Skips a block before the wanted one. A block with a reach is still decoded, since the wanted
   * block may copy from it; damage is reported only if it does.
   */
  private static void passOver(RecordReader records, BlockDecoder decoder) throws IOException {
    if (decoder.head().reach() == 0) {
      records.skipBody(decoder.head());
      return;
    }
    decoder.readBody(records);
    try {
      decoder.decode();
    } catch (HuffCorruptException zerosStandInItsPlace) {
      // The wanted block may not need it.
    }
  }

  /** Writes every intact block, and reports at least one loss unless the file is valid. */
  public void salvage(SeekableByteChannel file, OutputStream out, Consumer<Loss> losses)
      throws IOException {
    Salvager.salvage(file, settings, out, losses);
  }
}
