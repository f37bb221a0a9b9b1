package io.huffcodec.settings;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.dictionary.Dictionaries;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * All that a user can set, each with its default. The public builder checks the values and fills
 * one in. Everything else gets a copy, and only reads it.
 */
public final class Settings implements Cloneable {
  /** The least reach that the format allows. */
  public static final int MIN_REACH = 4 << 10;

  // For writers. With 0 or null, the other settings decide.
  public int effort;
  public int blockSize;
  public int reach;
  public @Nullable Boolean index;
  public @Nullable SampleFormat samples;
  public boolean isArchive;
  public boolean isRsyncable;
  public boolean syncFlush = true;
  public HeaderFormat header = HeaderFormat.AUTO;
  public PayloadLayout layout = PayloadLayout.AUTO;
  public Alphabet alphabet = Alphabet.AUTO;

  // For writers and readers.
  public @Nullable TrainedCode trained;
  public Dictionary dictionary = Dictionary.NONE;
  public int memoryLimitKib = MemoryBudget.NO_LIMIT;
  public int threads = 1;
  public @Nullable Executor executor;

  // For readers.
  public Dictionaries moreDictionaries = Dictionaries.NONE;
  public long outputLimit = Long.MAX_VALUE;
  public boolean skipsPadding = true;

  public Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
