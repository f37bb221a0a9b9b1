package io.huffcodec.frame;

import io.huffcodec.dictionary.Dictionaries;
import io.huffcodec.dictionary.Dictionary;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.trained.TrainedCode;
import java.io.InputStream;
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
    if (head.size > outputLimit - total) {
      throw new HuffLimitException(
          "output would pass the limit of " + outputLimit + " bytes", head.position);
    }
    return total + head.size;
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

  public MemoryBudget newBudget() {
    return new MemoryBudget(memoryLimitKib);
  }
}
