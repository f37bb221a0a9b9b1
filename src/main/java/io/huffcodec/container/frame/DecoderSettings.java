package io.huffcodec.container.frame;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.dictionary.Dictionaries;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is given and allowed.
 *
 * @param memoryLimitKib or {@link MemoryBudget#NO_LIMIT}
 * @param outputLimit the most decoded bytes in all
 * @param skipsPadding whether the zeros that tar adds may follow the last member
 */
public record DecoderSettings(
    @Nullable TrainedCode trained,
    Dictionaries dictionaries,
    int memoryLimitKib,
    long outputLimit,
    boolean skipsPadding) {
  public static final DecoderSettings DEFAULT =
      new DecoderSettings(null, Dictionaries.NONE, MemoryBudget.NO_LIMIT, Long.MAX_VALUE, false);

  /** Refuses a block that would take the output past the limit, and returns the new total. */
  public long addOutput(long total, BlockHead head) throws HuffLimitException {
    return addOutput(total, head.size, head.position);
  }

  /** Does the same for so many bytes, which the input states at a position. */
  public long addOutput(long total, long bytes, long position) throws HuffLimitException {
    if (bytes > outputLimit - total) {
      throw new HuffLimitException(
          "output would pass the limit of " + outputLimit + " bytes", position);
    }
    return total + bytes;
  }

  /** Returns the dictionary that the first block of a group names, or refuses the block. */
  public Dictionary dictionaryFor(BlockHead head) throws HuffUnsupportedException {
    return head.hasDictionary
        ? dictionaries.require(head.dictionaryId, head.position)
        : Dictionary.NONE;
  }

  /** Returns a reader that starts at the first member of a source. */
  public RecordReader newRecordReader(InputStream source, boolean concatenated) {
    RecordReader records = new RecordReader(source, concatenated);
    records.setSkipsPadding(skipsPadding);
    return records;
  }

  /** Returns a reader that hops over the members of a file, from its start up to a position. */
  public RecordReader newHoppingReader(SeekableByteChannel file, long end) throws IOException {
    ChannelInput input = new ChannelInput(file, 0, end, ChannelInput.HEAD_BUFFER_BYTES);
    RecordReader records = new RecordReader(input, true);
    records.setSkipsPadding(skipsPadding && end == file.size());
    records.skipIndexes();
    return records;
  }

  /** Returns the size of a buffer that only saves reads, and so gets at most 1/8 of the limit. */
  public int bufferBytes(long wanted) {
    boolean isLimited = memoryLimitKib != MemoryBudget.NO_LIMIT;
    return (int) Math.max(1, isLimited ? Math.min(wanted, memoryLimitKib * 1024L / 8) : wanted);
  }

  public MemoryBudget newBudget() {
    return new MemoryBudget(memoryLimitKib);
  }
}
