package io.huffcodec.tika;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.container.frame.Marker;
import io.huffcodec.model.trained.TableFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.tika.detect.Detector;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypes;
import org.apache.tika.parser.ParseContext;
import org.jspecify.annotations.Nullable;

/**
 * Tells Tika 2 which content is huff data or a trained table. Tika finds this service by itself.
 *
 * <p>Later versions of Tika read the same from the jar's {@code custom-mimetypes.xml}. Tika 2 looks
 * for that file only inside a package of its own, which no other module may hold. The jar with the
 * classifier {@code tika2} has it there, for programs that ask the registry of Tika 2 itself.
 *
 * @since 1.1.0
 */
@SuppressWarnings("exports") // Only Tika calls this class, so its callers read Tika already.
public final class HuffDetector implements Detector {
  private static final long serialVersionUID = 1L;

  private static final MediaType DATA = MediaType.application("x-huff");
  private static final MediaType TABLE = MediaType.application("x-huff-table");

  // A scheme and a slash. A single letter before the colon is a Windows drive.
  private static final Pattern URL_START = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

  /** Makes a detector, which has no state. */
  public HuffDetector() {}

  /** Goes by the first bytes, and by the name only if Tika does not know the content either. */
  @Override
  public MediaType detect(@Nullable InputStream content, Metadata metadata) throws IOException {
    byte[] first = content == null ? new byte[0] : peek(content);
    if (HuffCompressorInputStream.matches(first, first.length)) {
      return DATA;
    }
    if (TableFile.hasMagic(first)) {
      return TABLE;
    }
    String resource = metadata.get(TikaCoreProperties.RESOURCE_NAME_KEY);
    MediaType named = resource == null ? MediaType.OCTET_STREAM : byName(resource);
    // Tika asks this detector before its own registry, and keeps the first answer.
    return named.equals(MediaType.OCTET_STREAM) || isKnown(content)
        ? MediaType.OCTET_STREAM
        : named;
  }

  /**
   * Detects nothing. Tika 4 calls this form on every detector, and needs none for huff.
   *
   * @param content not read
   * @param metadata not read
   * @param context not read
   * @return the type that stands for unknown content
   */
  public MediaType detect(
      @Nullable TikaInputStream content, Metadata metadata, @Nullable ParseContext context) {
    return MediaType.OCTET_STREAM;
  }

  private static byte[] peek(InputStream content) throws IOException {
    content.mark(Marker.MAGIC_LENGTH);
    try {
      return content.readNBytes(Marker.MAGIC_LENGTH);
    } finally {
      content.reset();
    }
  }

  private static boolean isKnown(@Nullable InputStream content) throws IOException {
    MediaType type = MimeTypes.getDefaultMimeTypes().detect(content, new Metadata());
    return !type.equals(MediaType.OCTET_STREAM);
  }

  /**
   * A file name may hold ':', '?' or '#', so a resource that is not clearly a URL may be either.
   */
  private static MediaType byName(String resource) {
    MediaType asFileName =
        URL_START.matcher(resource).lookingAt() ? MediaType.OCTET_STREAM : bySuffix(resource);
    return asFileName.equals(MediaType.OCTET_STREAM) ? bySuffix(pathOf(resource)) : asFileName;
  }

  private static MediaType bySuffix(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    if (lowerCase.endsWith(".huff")) {
      return DATA;
    }
    return lowerCase.endsWith(".hufftable") ? TABLE : MediaType.OCTET_STREAM;
  }

  /** As in Tika's registry, the host, query and fragment of a URL are no part of the name. */
  private static String pathOf(String resource) {
    try {
      return Objects.requireNonNullElse(new URI(resource).getPath(), "");
    } catch (URISyntaxException plainName) {
      return resource;
    }
  }
}
