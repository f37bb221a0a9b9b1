package io.huffcodec;

import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.container.stream.Threading;
import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.dictionary.Dictionaries;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.settings.Internals;
import io.huffcodec.settings.Settings;
import io.huffcodec.support.memory.MemoryBudget;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The options for writing and reading. Instances are immutable and may be shared between threads.
 *
 * <p>Most users need at most two: {@link Builder#effort} and {@link Builder#archive}. Readers need
 * none of the options that say how to write, but only any table or dictionary that was used.
 *
 * <pre>{@code
 * HuffParameters smallest = HuffParameters.builder().archive(true).effort(9).threads(2).build();
 * }</pre>
 *
 * @since 1.0.0
 */
public final class HuffParameters {
  /** The fast byte coder on one thread, with no limits. */
  public static final HuffParameters DEFAULT = builder().build();

  static final int MAX_EFFORT = 9;
  private static final int MAX_THREADS = 1024;

  static {
    Internals.GETTER.set(parameters -> ((HuffParameters) parameters).settings);
  }

  final Settings settings;
  final EncoderSettings encoder;
  final DecoderSettings decoder;
  final Threading threading;

  private HuffParameters(Settings settings) {
    this.settings = settings;
    encoder = ReaderMemory.fit(settings);
    decoder = new DecoderSettings(settings);
    threading = new Threading(settings.threads, settings.executor);
  }

  /**
   * Starts from the defaults.
   *
   * @return a new builder
   */
  public static Builder builder() {
    return new Builder(new Settings());
  }

  /**
   * Starts from these parameters.
   *
   * @return a new builder
   */
  public Builder toBuilder() {
    return new Builder(settings.copy());
  }

  /** Gathers options. Each method refuses a value out of range with IllegalArgumentException. */
  public static final class Builder {
    private final Settings settings;

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /**
     * Sets how hard the writer tries. Effort 1 is plain Huffman coding. From 2 on the writer also
     * codes repeats, with a more thorough search at each step. From 4 on it also tries what suits
     * numbers, and from 7 on words. Outside archive mode, reading is about as fast at every effort.
     *
     * <p>A named alphabet turns the search for repeats off, and so does a named header format below
     * effort 7.
     *
     * @param effort from 1, the default, to 9
     * @return this builder
     */
    public Builder effort(int effort) {
      requireRange("effort", effort, 1, MAX_EFFORT);
      settings.effort = effort;
      return this;
    }

    /**
     * Sets archive mode, for data that is to be kept. The writer may then use every model that its
     * release knows: today it codes structured text by column, finds repeats up to 16 MiB back,
     * sorts text, chooses codes by context, and knows machine code and a tar's headers, beside all
     * that its effort tries. Readers need up to 32 MiB.
     *
     * <p>With no effort set it means effort 4, and effort 1 counts as 2. A named alphabet turns its
     * models off.
     *
     * @param archive false by default
     * @return this builder
     * @since 1.2.0
     */
    public Builder archive(boolean archive) {
      settings.isArchive = archive;
      return this;
    }

    /**
     * Lets repeats reach back into earlier blocks, for large inputs. Writer and reader each hold up
     * to {@code bytes} of history. Once that is above 16 MiB, a reader needs a {@link
     * #memoryLimitKiB} of a quarter more, plus 21 MiB.
     *
     * <p>With no effort set it means effort 4, and effort 1 counts as 2. No block is larger than
     * half the reach.
     *
     * @param bytes from 4 KiB to 1 GiB; by default 16 MiB in archive mode, and otherwise none
     * @return this builder
     * @since 1.2.0
     */
    public Builder history(int bytes) {
      requireRange("history", bytes, Settings.MIN_REACH, BlockHead.MAX_REACH);
      settings.reach = bytes;
      return this;
    }

    /**
     * Sets the dictionary that a writer uses, and that a reader holds. With no effort set it means
     * effort 4, and effort 1 counts as 2.
     *
     * @param dictionary the dictionary
     * @return this builder
     * @since 1.2.0
     */
    public Builder dictionary(HuffDictionary dictionary) {
      settings.dictionary = Objects.requireNonNull(dictionary, "dictionary").dictionary;
      return this;
    }

    /**
     * Sets more dictionaries that a reader holds. The data names the one that it needs.
     *
     * @param dictionaries by default none
     * @return this builder
     * @since 1.2.0
     */
    public Builder dictionaries(Collection<HuffDictionary> dictionaries) {
      List<Dictionary> held = dictionaries.stream().map(each -> each.dictionary).toList();
      settings.moreDictionaries = new Dictionaries(held, settings.moreDictionaries.lookup());
      return this;
    }

    /**
     * Sets where a reader asks for a dictionary that it does not hold. It asks on the caller's
     * thread, at least once for each member, so the lookup should keep what it has loaded.
     *
     * @param lookup takes an {@linkplain HuffDictionary#id id}, and returns that dictionary or null
     * @return this builder
     * @since 1.2.0
     */
    @SuppressWarnings("exports") // JSpecify is needed only to compile this module.
    public Builder dictionaryLookup(Function<String, @Nullable HuffDictionary> lookup) {
      Objects.requireNonNull(lookup, "lookup");
      IntFunction<@Nullable Dictionary> byId =
          id -> {
            HuffDictionary found = lookup.apply(TrainedCode.formatId(id));
            return found == null ? null : found.dictionary;
          };
      settings.moreDictionaries = new Dictionaries(settings.moreDictionaries.held(), byId);
      return this;
    }

    /**
     * Sets how code tables are stored.
     *
     * @param header by default {@link HeaderFormat#AUTO}
     * @return this builder
     */
    public Builder headerFormat(HeaderFormat header) {
      settings.header = Objects.requireNonNull(header, "header");
      return this;
    }

    /**
     * Sets how long runs of codewords are arranged. Choose {@link PayloadLayout#LANES} only where
     * writers and readers run JDK 24 or later with {@code --add-modules jdk.incubator.vector}, on
     * Linux and a processor with AVX-512 VBMI2. The bytes are the same anywhere else, but slower.
     *
     * @param layout by default {@link PayloadLayout#AUTO}
     * @return this builder
     * @since 1.1.0
     */
    public Builder layout(PayloadLayout layout) {
      settings.layout = Objects.requireNonNull(layout, "layout");
      return this;
    }

    /**
     * Sets how bytes are cut into symbols. Every alphabet works with every header format.
     *
     * @param alphabet by default {@link Alphabet#AUTO}
     * @return this builder
     */
    public Builder alphabet(Alphabet alphabet) {
      settings.alphabet = Objects.requireNonNull(alphabet, "alphabet");
      return this;
    }

    /**
     * Says that the data is sampled numbers, such as audio, pixels or a grid. Their differences are
     * then coded at any effort, and with no search for the format, which efforts from 4 otherwise
     * make.
     *
     * @param samples the type of the numbers, and their channels
     * @return this builder
     * @since 1.1.0
     */
    public Builder samples(SampleFormat samples) {
      settings.samples = Objects.requireNonNull(samples, "samples");
      return this;
    }

    /**
     * Sets the decoded size of a block: the unit of checking, seeking and parallel work, and the
     * furthest that a repeat can reach back without {@link #history}. The default is 256 KiB at
     * effort 1, 1 MiB from effort 2, 2 MiB from effort 7 and 4 MiB at effort 9. Without repeats it
     * is 256 KiB, or 1 MiB where words may be used, or 32,000 records for nine planes or more. With
     * history it is 4 MiB, or half the reach if that is less.
     *
     * @param bytes from 1 to 4 MiB
     * @return this builder
     */
    public Builder blockSize(int bytes) {
      requireRange("block size", bytes, 1, BlockHead.MAX_SIZE);
      settings.blockSize = bytes;
      return this;
    }

    /**
     * Sets whether {@code flush} ends a block, so that a reader gets every byte written so far.
     * Turn it off under a writer that flushes after each line: {@code flush} then only flushes the
     * sink, and the output is as small as with no flushes.
     *
     * @param syncFlush true by default
     * @return this builder
     * @since 1.1.0
     */
    public Builder syncFlush(boolean syncFlush) {
      settings.syncFlush = syncFlush;
      return this;
    }

    /**
     * Sets whether a member ends with an index, so that {@link HuffSeekableByteChannel} opens it in
     * three reads. It takes about 10 bytes for each 256 KiB of output, and at most 1 MiB.
     *
     * @param index by default true only in archive mode, for a member of 8 blocks or more
     * @return this builder
     * @since 1.2.0
     */
    public Builder index(boolean index) {
      settings.index = index;
      return this;
    }

    /**
     * Sets whether blocks end at places that their content chooses, so that an edit of the input
     * changes little of the output, and rsync has little to send. Blocks are then from half the
     * block size up. Readers need nothing for it.
     *
     * @param rsyncable false by default
     * @return this builder
     * @since 1.2.0
     */
    public Builder rsyncable(boolean rsyncable) {
      settings.isRsyncable = rsyncable;
      return this;
    }

    /**
     * Sets a trained table. A writer then carries its id in place of tables of its own, from effort
     * 2 on wherever that is smaller, and a reader can read what was written with it.
     *
     * @param table the table
     * @return this builder
     */
    public Builder table(HuffTable table) {
      settings.trained = Objects.requireNonNull(table, "table").code;
      return this;
    }

    /**
     * Sets how many threads code blocks, counting the caller's. The bytes are the same for any
     * number. With more than one, up to {@code 2 * threads + 2} blocks are held in memory. A reader
     * holds at most 32 MiB for each thread.
     *
     * @param threads from 1, the default, to 1,024
     * @return this builder
     */
    public Builder threads(int threads) {
      requireRange("threads", threads, 1, MAX_THREADS);
      settings.threads = threads;
      return this;
    }

    /**
     * Has blocks coded on an executor, in place of threads that the stream starts and stops. The
     * caller does any work that the executor has not begun, so a busy one never stalls the stream.
     * It is used only if {@link #threads} is above 1, does no I/O, and is never shut down by the
     * stream.
     *
     * @param executor the executor
     * @return this builder
     */
    public Builder executor(Executor executor) {
      settings.executor = Objects.requireNonNull(executor, "executor");
      return this;
    }

    /**
     * Limits the memory that a reader allocates. Files written with the defaults need under 640
     * KiB, and none needs more than 32 MiB on one thread unless its {@link #history} grows past 16
     * MiB. With no limit set, such a file is refused at that point. A reader uses fewer threads
     * rather than risk the limit.
     *
     * <p>A writer writes only what the limit can read, if that is 32 KiB or more. To do so it may
     * use a shorter history and smaller blocks than it is asked for, and leave words out.
     *
     * @param kib the limit in KiB, or -1, the default, for none
     * @return this builder
     */
    public Builder memoryLimitKiB(int kib) {
      requireRange("memory limit", kib, MemoryBudget.NO_LIMIT, Integer.MAX_VALUE);
      settings.memoryLimitKib = kib;
      return this;
    }

    /**
     * Limits the bytes that a reader decodes. Set it for input that you do not trust: 18 bytes can
     * stand for 4 MiB.
     *
     * @param bytes the limit; by default there is none
     * @return this builder
     */
    public Builder outputLimit(long bytes) {
      requireRange("output limit", bytes, 0, Long.MAX_VALUE);
      settings.outputLimit = bytes;
      return this;
    }

    /**
     * Sets whether a reader of concatenated members accepts the padding that tar adds when it
     * writes to a pipe or a tape. That is only zeros, under 1 MiB of them, up to a total length
     * that is a multiple of 512. Anything else after the last member is still refused.
     *
     * @param skipPadding true by default
     * @return this builder
     * @since 1.1.0
     */
    public Builder skipPadding(boolean skipPadding) {
      settings.skipsPadding = skipPadding;
      return this;
    }

    /**
     * Makes the parameters.
     *
     * @return the parameters
     * @throws IllegalArgumentException if a table is set with a named header format, or with an
     *     alphabet other than bytes; if samples are set with a table or a named alphabet; or if
     *     history or a dictionary is set with a named alphabet
     */
    public HuffParameters build() {
      boolean hasTable = settings.trained != null;
      boolean hasDictionary = !settings.dictionary.isNone();
      boolean hasAlphabet = !settings.alphabet.equals(Alphabet.AUTO);
      String alphabet = "alphabet " + settings.alphabet;
      refuseIf(
          hasTable && settings.header != HeaderFormat.AUTO,
          "a trained table replaces the header, so it",
          "header format " + settings.header);
      refuseIf(
          hasTable && hasAlphabet && !settings.alphabet.equals(Alphabet.BYTES),
          "a trained table codes bytes, so it",
          alphabet);
      refuseIf(
          settings.samples != null && (hasTable || hasAlphabet),
          "samples are coded as differences, so they",
          hasTable ? "a trained table" : alphabet);
      refuseIf(
          (settings.reach > 0 || hasDictionary) && hasAlphabet,
          alphabet + " turns repeats off, so it",
          hasDictionary ? "a dictionary" : "history");
      return new HuffParameters(settings.copy());
    }

    private static void refuseIf(boolean clashes, String one, String other) {
      if (clashes) {
        throw new IllegalArgumentException(one + " cannot go with " + other);
      }
    }

    private static void requireRange(String name, long value, long least, long most) {
      if (value < least || value > most) {
        throw new IllegalArgumentException(
            name + " must be from " + least + " to " + most + ", not " + value);
      }
    }
  }
}
