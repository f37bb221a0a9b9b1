package io.huffcodec.tika;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffUtils;
import io.huffcodec.frame.Marker;
import io.huffcodec.trained.TableFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.tika.detect.Detector;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.jspecify.annotations.Nullable;

/**
 * Tells Tika 2 which content is huff data or a trained table. Tika finds this service by itself.
 *
 * <p>Later versions of Tika read the same from the jar's {@code custom-mimetypes.xml}. Tika 2 looks
 * for that file only inside a package of its own, which no other module may hold.
 */
@SuppressWarnings("exports") // Only Tika calls this class, so its callers read Tika already.
public final class HuffDetector implements Detector {
  private static final long serialVersionUID = 1L;

  private static final MediaType DATA = MediaType.application("x-huff");
  private static final MediaType TABLE = MediaType.application("x-huff-table");

  /** Makes a detector, which has no state. */
  public HuffDetector() {}

  /** Goes by the first bytes, and by the name only if there is no content to look at. */
  @Override
  public MediaType detect(@Nullable InputStream content, Metadata metadata) throws IOException {
    byte[] first = content == null ? new byte[0] : peek(content);
    if (first.length == 0) {
      String name = metadata.get(TikaCoreProperties.RESOURCE_NAME_KEY);
      return name == null ? MediaType.OCTET_STREAM : byName(name);
    }
    if (HuffCompressorInputStream.matches(first, first.length)) {
      return DATA;
    }
    return TableFile.hasMagic(first) ? TABLE : MediaType.OCTET_STREAM;
  }

  /**
   * Has no opinion. Tika 4 calls this form on every detector, and needs none for huff.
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

  private static MediaType byName(String name) {
    if (HuffUtils.isCompressedFileName(name)) {
      return DATA;
    }
    return name.toLowerCase(Locale.ROOT).endsWith(".hufftable") ? TABLE : MediaType.OCTET_STREAM;
  }
}
