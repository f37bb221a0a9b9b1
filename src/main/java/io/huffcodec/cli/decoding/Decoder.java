package io.huffcodec.cli.decoding;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.Codec;
import io.huffcodec.cli.files.ForeignFormats;
import io.huffcodec.cli.files.LayeredName;
import io.huffcodec.cli.files.Source;
import io.huffcodec.format.NotHuffException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Unwraps the layers of compression of inputs, one at a time. It never closes an output. */
public final class Decoder {
  /** What the content is wanted for, which decides what is unwrapped and what is refused. */
  public enum Purpose {
    /** The input must be compressed, but for -dcf. More layers come off as its suffixes say. */
    DECODE,
    /** Every layer comes off. A suffix must not be on plain data, whose magic may be damaged. */
    SEARCH,
    /**
     * A file's layer comes off only where its suffix agrees: the output's name loses that suffix,
     * so nobody expects those bytes back. A pipe has no name, and loses one layer.
     */
    COMPRESS
  }

  /** Unlike tar, these archives hide their members' text. */
  private static final Set<String> UNSEARCHABLE =
      Set.of(
          ArchiveStreamFactory.ZIP,
          ArchiveStreamFactory.SEVEN_Z,
          ArchiveStreamFactory.ARJ,
          CompressorStreamFactory.PACK200);

  /** Large enough for a whole block of the lower efforts, which the library then need not copy. */
  private final byte[] buffer = new byte[1 << 20];

  private final Options options;
  private final HuffParameters parameters;
  private final Messages messages;
  private final Purpose purpose;

  public Decoder(Options options, HuffParameters parameters, Messages messages, Purpose purpose) {
    this.options = options;
    this.parameters = parameters;
    this.messages = messages;
    this.purpose = purpose;
  }

  public void copy(Source source, OutputStream out) throws IOException {
    read(source, content -> IOUtils.copyLarge(content, out, buffer));
  }

  /** Hands the content of {@code source} to {@code reader}, which must read it to its end. */
  public void read(Source source, IOConsumer<InputStream> reader) throws IOException {
    if (purpose == Purpose.COMPRESS && !options.anyFormat) {
      reader.accept(source);
    } else {
      unwrap(source, source, 0, reader);
    }
  }

  private void unwrap(Source source, InputStream layer, int depth, IOConsumer<InputStream> reader)
      throws IOException {
    List<Codec> suffixes =
        options.anyFormat ? LayeredName.of(source.path, options.suffix).codecs() : List.of();
    Codec named = depth < suffixes.size() ? suffixes.get(depth) : null;
    boolean isPipe = source.isStandardInput() || source.attributes == null;
    boolean looks = depth == 0 ? purpose != Purpose.COMPRESS || isPipe : purpose == Purpose.SEARCH;
    if (named == null && !looks) {
      reader.accept(layer);
      return;
    }
    InputStream in = ForeignFormats.rewindable(layer);
    Codec codec = choose(source, in, named);
    if (codec == null) {
      reader.accept(in);
    } else if (depth == LayeredName.MAX_LAYERS) {
      throw new IOException("is compressed more than " + depth + " times over");
    } else if (codec != Codec.HUFF) {
      try (InputStream content = new ForeignStream(codec, in, options.coding.readLimits())) {
        unwrap(source, content, depth + 1, reader);
      }
    } else {
      try (HuffCompressorInputStream huff = new HuffCompressorInputStream(in, true, parameters)) {
        try {
          unwrap(source, huff, depth + 1, reader);
        } catch (NotHuffException e) {
          throw ForeignFormats.explain(in);
        }
        if (depth == 0) {
          messages.warnOfPadding(source.name, source.count() - huff.getCompressedCount());
        }
      }
    }
  }

  /** Returns the format to decode {@code in} as, or null to take it as it is. */
  private @Nullable Codec choose(Source source, InputStream in, @Nullable Codec named)
      throws IOException {
    boolean copiesOtherData =
        options.mode == Mode.DECOMPRESS
            && options.force
            && options.writesStandard(source.isStandardInput());
    boolean mustDecode = purpose == Purpose.DECODE && !copiesOtherData;
    if (!options.anyFormat) {
      return mustDecode || ForeignFormats.startsWithMagic(in) ? Codec.HUFF : null;
    }
    String format = ForeignFormats.detect(in);
    Codec found = Codec.of(format);
    if (purpose == Purpose.SEARCH && format != null && UNSEARCHABLE.contains(format)) {
      throw new IOException("cannot search " + format + " data; unpack it first");
    }
    boolean belies = purpose == Purpose.COMPRESS ? found != named : found == null;
    if (named != null && belies && !copiesOtherData) {
      throw new IOException("not in " + named + " format, though its name says so");
    }
    // huff's reader tells a cut magic from other data.
    return found == null && mustDecode ? Codec.HUFF : found;
  }
}
