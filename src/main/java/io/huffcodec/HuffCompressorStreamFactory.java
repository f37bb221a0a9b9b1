package io.huffcodec;

import io.huffcodec.container.frame.Marker;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CompressorStreamFactory} that also detects huff data, and knows {@code "huff"} under any
 * class loader. The names {@code "huff-1"} to {@code "huff-9"} write at that effort. The names
 * {@code "huff-archive"}, and {@code "huff-archive-2"} to {@code "huff-archive-9"}, write in
 * archive mode. The names {@code "huff-archive-long"}, and {@code "huff-archive-long-2"} to {@code
 * "huff-archive-long-9"}, also find repeats up to 128 MiB back. All of them read any huff data, but
 * with no memory limit set, only the long names allow a window above 16 MiB. Everything else is
 * left to the stock factory.
 *
 * <pre>{@code
 * CompressorStreamFactory factory = new HuffCompressorStreamFactory();
 * try (InputStream in = factory.createCompressorInputStream(new BufferedInputStream(unknown))) {
 *   in.transferTo(restored);
 * }
 * }</pre>
 *
 * @since 1.0.0
 */
// JSpecify is needed only to compile this module. The superclass implements
// createCompressorOutputStream with an unchecked signature, which an override must repeat.
@SuppressWarnings({"exports", "unchecked"})
public final class HuffCompressorStreamFactory extends CompressorStreamFactory {
  /** The format's name. Case is ignored. */
  public static final String HUFF = "huff";

  private final HuffParameters parameters;

  /** Null unless the caller has said. Huff streams then read to the end of their source. */
  private @Nullable Boolean readsToEnd;

  /** Makes a factory whose huff streams read to the end of their source, with no memory limit. */
  public HuffCompressorStreamFactory() {
    parameters = HuffParameters.DEFAULT;
  }

  /**
   * Makes a factory with no memory limit.
   *
   * @param decompressUntilEof whether streams read concatenated members to the end of the input
   */
  public HuffCompressorStreamFactory(boolean decompressUntilEof) {
    this(decompressUntilEof, -1);
  }

  /**
   * Makes a factory with a memory limit. As with the built-in formats, a stream that would pass it
   * throws {@link MemoryLimitException}.
   *
   * @param decompressUntilEof whether streams read concatenated members to the end of the input
   * @param memoryLimitInKb the limit in KiB, or -1 for none
   */
  public HuffCompressorStreamFactory(boolean decompressUntilEof, int memoryLimitInKb) {
    this(
        decompressUntilEof,
        HuffParameters.builder().memoryLimitKiB(Math.max(memoryLimitInKb, -1)).build());
  }

  /**
   * Makes a factory whose huff streams have these parameters, and read to the end of their source.
   *
   * @param parameters as for {@link #HuffCompressorStreamFactory(boolean, HuffParameters)}
   * @since 1.1.0
   */
  public HuffCompressorStreamFactory(HuffParameters parameters) {
    this(false, parameters);
    readsToEnd = null;
  }

  /**
   * Makes a factory whose huff streams have these parameters.
   *
   * @param decompressUntilEof whether streams read concatenated members to the end of the input
   * @param parameters for writing and reading. A name such as {@code "huff-6"} overrides their
   *     effort, and their memory limit also holds for the built-in formats
   * @since 1.1.0
   */
  public HuffCompressorStreamFactory(boolean decompressUntilEof, HuffParameters parameters) {
    super(decompressUntilEof, parameters.decoder.user().memoryLimitKib);
    this.parameters = parameters;
    this.readsToEnd = decompressUntilEof;
  }

  /**
   * Says whether streams read concatenated members to the end of the input.
   *
   * @deprecated pass the flag to a constructor
   */
  @Deprecated
  @Override
  public void setDecompressConcatenated(boolean decompressConcatenated) {
    super.setDecompressConcatenated(decompressConcatenated);
    readsToEnd = decompressConcatenated;
  }

  /**
   * Names the format of a stream, and leaves it where it was.
   *
   * @param in a stream that supports mark
   * @return {@link #HUFF} or the name of a built-in format
   * @throws CompressorException if the format is unknown, or reading fails
   */
  public static String detect(InputStream in) throws CompressorException {
    return startsWithHuff(in) ? HUFF : CompressorStreamFactory.detect(in);
  }

  private static boolean startsWithHuff(@Nullable InputStream in) throws CompressorException {
    if (in == null || !in.markSupported()) {
      // The stock factory has the error for these.
      return false;
    }
    try {
      in.mark(Marker.MAGIC_LENGTH);
      byte[] signature = in.readNBytes(Marker.MAGIC_LENGTH);
      in.reset();
      return HuffCompressorInputStream.matches(signature, signature.length);
    } catch (IOException e) {
      throw new CompressorException("Failed to read signature.", e);
    }
  }

  /** Detects the format, huff or built in, of a stream that supports mark, and makes its reader. */
  @Override
  public CompressorInputStream createCompressorInputStream(InputStream in)
      throws CompressorException {
    return createCompressorInputStream(detect(in), in);
  }

  /** Detects only the named formats. Commons Compress has this method from 1.25 on. */
  @Override
  public CompressorInputStream createCompressorInputStream(
      InputStream in, @Nullable Set<String> names) throws CompressorException {
    boolean allowed = names != null && names.stream().anyMatch(HuffNames::contains);
    return allowed && startsWithHuff(in)
        ? createCompressorInputStream(HUFF, in)
        : super.createCompressorInputStream(in, names);
  }

  /** Makes a reader for one of huff's names, or else leaves that to the stock factory. */
  @Override
  public CompressorInputStream createCompressorInputStream(String name, @Nullable InputStream in)
      throws CompressorException {
    return HuffNames.contains(name) && in != null
        ? newReader(name, in, readsToEnd)
        : super.createCompressorInputStream(name, in);
  }

  /** Does the same, and with false reads one member only. */
  @Override
  public CompressorInputStream createCompressorInputStream(
      String name, @Nullable InputStream in, boolean decompressUntilEof)
      throws CompressorException {
    return HuffNames.contains(name) && in != null
        ? newReader(name, in, decompressUntilEof)
        : super.createCompressorInputStream(name, in, decompressUntilEof);
  }

  private CompressorInputStream newReader(String name, InputStream in, @Nullable Boolean toEnd) {
    return new HuffCompressorInputStream(
        in, toEnd, HuffNames.forReading(name, parameters), this::reword);
  }

  private MemoryLimitException reword(HuffLimitException refusal) {
    MemoryLimitException need = MemoryBudget.causeOf(refusal);
    return HuffNames.longNameAllows(need, parameters) ? new LongWindowRefusal(need) : need;
  }

  /** The stock exception takes no message. */
  private static final class LongWindowRefusal extends MemoryLimitException {
    private static final long serialVersionUID = 1L;

    LongWindowRefusal(MemoryLimitException need) {
      super(need.getMemoryNeededInKb(), need.getMemoryLimitInKb());
    }

    @Override
    public String getMessage() {
      return super.getMessage() + " The name " + HuffNames.LONG + " allows that much.";
    }
  }

  /** Makes a writer for one of huff's names, or else leaves that to the stock factory. */
  @Override
  public CompressorOutputStream<? extends OutputStream> createCompressorOutputStream(
      String name, @Nullable OutputStream out) throws CompressorException {
    return HuffNames.contains(name) && out != null
        ? new HuffCompressorOutputStream(out, HuffNames.forWriting(name, parameters))
        : super.createCompressorOutputStream(name, out);
  }

  /** Returns the built-in names and huff's. */
  @Override
  public Set<String> getInputStreamCompressorNames() {
    return withHuff(super.getInputStreamCompressorNames());
  }

  /** Returns the built-in names and huff's. */
  @Override
  public Set<String> getOutputStreamCompressorNames() {
    return withHuff(super.getOutputStreamCompressorNames());
  }

  /** Returns the stock factory's providers of readers, and this factory for huff's names. */
  @Override
  public SortedMap<String, CompressorStreamProvider> getCompressorInputStreamProviders() {
    return withHuff(super.getCompressorInputStreamProviders());
  }

  /** Returns the stock factory's providers of writers, and this factory for huff's names. */
  @Override
  public SortedMap<String, CompressorStreamProvider> getCompressorOutputStreamProviders() {
    return withHuff(super.getCompressorOutputStreamProviders());
  }

  private static Set<String> withHuff(Set<String> names) {
    Set<String> all = new HashSet<>(names);
    all.addAll(HuffNames.ALL);
    return all;
  }

  private SortedMap<String, CompressorStreamProvider> withHuff(
      SortedMap<String, CompressorStreamProvider> providers) {
    SortedMap<String, CompressorStreamProvider> all = new TreeMap<>(providers);
    HuffNames.ALL.forEach(name -> all.put(name.toUpperCase(Locale.ROOT), this));
    return Collections.unmodifiableSortedMap(all);
  }
}
