package io.huffcodec;

import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * Makes {@code "huff"}, and the other names of {@link HuffCompressorStreamFactory}, known to the
 * stock {@link CompressorStreamFactory}, which finds this class through the system class loader.
 * Where that cannot see it, or to detect huff data, use {@link HuffCompressorStreamFactory}.
 *
 * @since 1.0.0
 */
public final class HuffCompressorStreamProvider implements CompressorStreamProvider {
  /** Makes a provider; the service loader calls this. */
  public HuffCompressorStreamProvider() {}

  /**
   * Makes a reader for any of huff's names. It reads to the end of the source whatever the flag
   * says, since the stock factory passes false where its caller has said nothing.
   */
  @Override
  public CompressorInputStream createCompressorInputStream(
      String name, InputStream in, boolean decompressUntilEof) throws CompressorException {
    requireHuff(name);
    return new HuffCompressorInputStream(
        in,
        null,
        HuffNames.forReading(name, HuffParameters.DEFAULT),
        HuffCompressorStreamProvider::reword);
  }

  /** The stock factory does not pass its memory limit on, so its caller needs another factory. */
  private static HuffLimitException reword(HuffLimitException refusal) {
    MemoryLimitException need = MemoryBudget.causeOf(refusal);
    String factory = "new HuffCompressorStreamFactory(true, " + need.getMemoryNeededInKb() + ")";
    boolean hasName = HuffNames.longNameAllows(need, HuffParameters.DEFAULT);
    String name = hasName ? "the name " + HuffNames.LONG + " or " : "";
    return MemoryBudget.refusal(need, name + factory, refusal.getOffset());
  }

  /** Makes a writer with the effort and the mode that the name asks for. */
  // T is the type of a protected field that the stream does not use.
  @SuppressWarnings("unchecked")
  @Override
  public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(
      String name, T out) throws CompressorException {
    requireHuff(name);
    return (CompressorOutputStream<T>)
        new HuffCompressorOutputStream(out, HuffNames.forWriting(name, HuffParameters.DEFAULT));
  }

  /** Returns huff's names. Each reads any huff data, but only the long ones allow a long window. */
  @Override
  public Set<String> getInputStreamCompressorNames() {
    return HuffNames.ALL;
  }

  /**
   * Returns {@code huff}, {@code huff-archive} and {@code huff-archive-long}, each alone and with
   * its efforts.
   */
  @Override
  public Set<String> getOutputStreamCompressorNames() {
    return HuffNames.ALL;
  }

  private static void requireHuff(String name) throws CompressorException {
    if (!HuffNames.contains(name)) {
      throw new CompressorException("Compressor: " + name + " not found.");
    }
  }
}
