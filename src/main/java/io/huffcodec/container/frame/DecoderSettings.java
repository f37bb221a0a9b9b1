package io.huffcodec.container.frame;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.settings.Settings;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;

/** What a reader is given and allowed. */
public record DecoderSettings(Settings user) {
  public static final DecoderSettings DEFAULT = new DecoderSettings(new Settings());

  /** So few bytes are hopped over in one read. */
  public static final int SHORT_MEMBER_BYTES = 4096;

  /** Refuses a block that would take the output past the limit, and returns the new total. */
  public long addOutput(long total, BlockHead head) throws HuffLimitException {
    return addOutput(total, head.size, head.position);
  }

  /** Does the same for {@code bytes} of output, which the input states at {@code position}. */
  public long addOutput(long total, long bytes, long position) throws HuffLimitException {
    if (bytes > user.outputLimit - total) {
      throw new HuffLimitException(
          "output would pass the limit of " + user.outputLimit + " bytes", position);
    }
    return total + bytes;
  }

  /** Returns the dictionary that the first block of a group names, or refuses the block. */
  public Dictionary dictionaryFor(BlockHead head) throws HuffUnsupportedException {
    return head.hasDictionary
        ? user.moreDictionaries.require(user.dictionary, head.dictionaryId, head.position)
        : Dictionary.NONE;
  }

  /** Returns a reader that starts at the first member of a source. */
  public RecordReader newRecordReader(InputStream source, boolean concatenated) {
    RecordReader records = new RecordReader(source, concatenated);
    records.setSkipsPadding(user.skipsPadding);
    return records;
  }

  /** Returns a reader that hops over the members in a range of a file. */
  public RecordReader newHoppingReader(SeekableByteChannel file, long start, long end)
      throws IOException {
    boolean isShort = end - start <= SHORT_MEMBER_BYTES;
    int bufferBytes = isShort ? SHORT_MEMBER_BYTES : ChannelInput.HEAD_BUFFER_BYTES;
    RecordReader records = new RecordReader(new ChannelInput(file, start, end, bufferBytes), start);
    records.setSkipsPadding(user.skipsPadding && end == file.size());
    records.skipIndexes();
    return records;
  }

  /** Returns the size of a buffer that only saves reads, and so gets at most 1/8 of the limit. */
  public int bufferBytes(long wanted) {
    boolean isLimited = user.memoryLimitKib != MemoryBudget.NO_LIMIT;
    return (int)
        Math.max(1, isLimited ? Math.min(wanted, user.memoryLimitKib * 1024L / 8) : wanted);
  }

  public MemoryBudget newBudget() {
    return new MemoryBudget(user.memoryLimitKib);
  }
}
