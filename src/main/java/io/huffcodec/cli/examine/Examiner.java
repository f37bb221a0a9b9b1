package io.huffcodec.cli.examine;

import io.huffcodec.container.access.Salvager;
import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.IndexedMember;
import io.huffcodec.container.frame.IndexedMember.EntrySink;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.model.dictionary.Dictionaries;
import io.huffcodec.model.dictionary.DictionaryFile;
import io.huffcodec.model.trained.TableFile;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.Loss;
import io.huffcodec.support.report.PartListener;
import io.huffcodec.support.report.Totals;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lists, inspects and salvages huff files, under a reader's table and limits. */
public final class Examiner {
  public static final long ALL_BLOCKS = 0;

  private final DecoderSettings settings;

  private Examiner(DecoderSettings settings) {
    this.settings = settings;
  }

  /** Takes the limits as {@code HuffParameters} does. */
  public static Examiner withLimits(int memoryLimitKib, long outputLimit) {
    return new Examiner(
        new DecoderSettings(null, Dictionaries.NONE, memoryLimitKib, outputLimit, true));
  }

  /** Reads a table file, and returns an examiner that also has that table. */
  public Examiner withTable(InputStream tableFile) throws IOException {
    return with(TableFile.read(tableFile), settings.dictionaries());
  }

  /** Reads a dictionary file, and returns an examiner that also has that dictionary. */
  public Examiner withDictionary(InputStream dictionaryFile) throws IOException {
    return with(settings.trained(), Dictionaries.of(DictionaryFile.read(dictionaryFile)));
  }

  /** Does the same for raw content. */
  public Examiner withContent(ByteBuffer content) {
    return with(settings.trained(), Dictionaries.of(DictionaryFile.create(content, Empty.BYTES)));
  }

  private Examiner with(@Nullable TrainedCode table, Dictionaries dictionaries) {
    return new Examiner(
        new DecoderSettings(
            table,
            dictionaries,
            settings.memoryLimitKib(),
            settings.outputLimit(),
            settings.skipsPadding()));
  }

  /** Adds up a file's indexes from its end, and then the heads before them. No block is decoded. */
  public Totals list(SeekableByteChannel file) throws IOException {
    Totals indexed = new Totals(0, 0, 0, 0, 0);
    long end = file.size();
    for (IndexedMember member;
        (member = IndexedMember.endingAt(file, end, settings, EntrySink.NONE)) != null;
        end = member.start()) {
      indexed =
          indexed.plus(new Totals(end - member.start(), member.total(), 1, member.blocks(), 0));
    }
    long rest = end;
    return rest == 0 && indexed.members() > 0
        ? indexed
        : indexed.plus(addUp(settings.newHoppingReader(file, rest), () -> rest));
  }

  /** Adds up the heads of a source that cannot seek, by reading past each body. */
  public Totals list(InputStream source) throws IOException {
    CountedInput counted = new CountedInput(source);
    RecordReader records = settings.newRecordReader(counted, true);
    records.skipIndexes();
    return addUp(records, counted::count);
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

  /** Decodes a file, and reports its parts as they are found, so that any size will do. */
  public void inspect(InputStream source, PartListener listener) throws IOException {
    inspect(source, ALL_BLOCKS, listener);
  }

  /**
   * Does the same, or decodes and reports just one block and stops there.
   *
   * @param wanted counts through the file from 1, or is {@link #ALL_BLOCKS}
   * @return the count of zeros that were passed after the last member
   */
  public long inspect(InputStream source, long wanted, PartListener listener) throws IOException {
    CountedInput counted = new CountedInput(source);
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
        return counted.count() - records.position();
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
              head.position(),
              head.size(),
              head.bodyLength(),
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
   * A block with a reach may be history to the one that is wanted. If so, its damage shows there.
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
