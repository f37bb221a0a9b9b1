package io.huffcodec.cli.tar;

import static io.huffcodec.cli.tar.Entry.BLOCK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveSparseEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipEncoding;
import org.apache.commons.compress.archivers.zip.ZipEncodingHelper;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headers of one entry, and no byte more. Commons Compress parses each block, but its
 * readers cannot join them: they refuse large sparse files, read into contents, and alter names.
 */
final class HeaderReader {
  /** Bounds the memory for one entry's names, attributes and map of holes. */
  private static final int MAX_BYTES = 16 << 20;

  /** Keeps offsets from overflowing. */
  private static final long MAX_SIZE = 1L << 60;

  /** Where GNU's header has a sparse file's size with its holes. */
  private static final int REAL_SIZE_OFFSET = 483;

  static final String REAL_SIZE = "GNU.sparse.realsize";
  private static final List<String> FIELDS =
      List.of("size", "mtime", "uid", "gid", "uname", "gname");
  private static final ZipEncoding BYTES = ZipEncodingHelper.getZipEncoding(ISO_8859_1.name());

  private final InputStream in;
  private final StringBuilder headers = new StringBuilder();
  private final Map<String, String> overrides;

  private HeaderReader(InputStream in, Map<String, String> globals) {
    this.in = in;
    this.overrides = new HashMap<>(globals);
  }

  /** Goes on from the block at {@code start}. Returns null if the headers are cut or not valid. */
  static @Nullable Entry read(
      long start, byte[] block, InputStream rest, Map<String, String> globals) throws IOException {
    try {
      return new HeaderReader(rest, globals).read(start, block);
    } catch (IllegalArgumentException notValid) {
      return null;
    }
  }

  static boolean isHeader(byte[] block) {
    try {
      return block.length == BLOCK && TarUtils.verifyCheckSum(block);
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  private Entry read(long start, byte[] first) throws IOException {
    headers.append(new String(first, ISO_8859_1));
    StringBuilder pax = new StringBuilder();
    TarArchiveEntry fields = parse(first);
    while (fields.isPaxHeader() || fields.isGNULongNameEntry() || fields.isGNULongLinkEntry()) {
      String data = take(fields.getSize());
      if (fields.isPaxHeader()) {
        pax.append(data);
      } else {
        String key = fields.isGNULongNameEntry() ? Entry.PATH : Entry.LINK_PATH;
        overrides.put(key, data.split("\0", 2)[0]);
      }
      fields = parse(take(BLOCK).getBytes(ISO_8859_1));
    }
    int mainOffset = headers.length() - BLOCK;
    for (boolean hasMore = fields.isOldGNUSparse() && fields.isExtended(); hasMore; ) {
      hasMore = isExtended(take(BLOCK).getBytes(ISO_8859_1));
    }
    if (fields.isGlobalPaxHeader()) {
      pax.append(take(fields.getSize()));
    }
    if (fields.isGlobalPaxHeader()
        || fields.isLink()
        || fields.getLinkFlag() == TarConstants.LF_DIR) {
      fields.setSize(0); // No content follows, whatever the header says.
    }
    addOverrides(pax.toString());
    for (String key : FIELDS) {
      if (overrides.containsKey(key) && !fields.isGlobalPaxHeader()) {
        fields.addPaxHeader(key, overrides.get(key));
      }
    }
    require(fields.getSize() < MAX_SIZE);
    return new Entry(start, headers.toString(), mainOffset, fields, pax.toString(), overrides);
  }

  private TarArchiveEntry parse(byte[] block) {
    require(isHeader(block));
    if (block[TarConstants.LF_OFFSET] == TarConstants.LF_GNUTYPE_SPARSE) {
      // From 8 GiB on this field is in base 256, which TarArchiveEntry refuses there.
      int length = TarConstants.REALSIZELEN_GNU;
      overrides.put(REAL_SIZE, "" + TarUtils.parseOctalOrBinary(block, REAL_SIZE_OFFSET, length));
      Arrays.fill(block, REAL_SIZE_OFFSET, REAL_SIZE_OFFSET + length, (byte) 0);
    }
    try {
      return new TarArchiveEntry(block, BYTES, true);
    } catch (IOException e) {
      throw new IllegalArgumentException(e); // Not to be taken for a failure of the input.
    }
  }

  private static boolean isExtended(byte[] block) {
    try {
      return new TarArchiveSparseEntry(block).isExtended();
    } catch (IOException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Each record is "LENGTH KEY=VALUE\n". An empty value withdraws the key. */
  private void addOverrides(String pax) {
    for (int at = 0, end; at < pax.length(); at = end) {
      int space = pax.indexOf(' ', at);
      int equals = pax.indexOf('=', space);
      require(space > at && equals > space);
      end = at + Integer.parseInt(pax, at, space, 10);
      require(end > equals && pax.startsWith("\n", end - 1));
      String value = pax.substring(equals + 1, end - 1);
      overrides.compute(
          pax.substring(space + 1, equals), (key, old) -> value.isEmpty() ? null : value);
    }
  }

  /** Reads whole blocks, and returns their first {@code length} bytes. */
  private String take(long length) throws IOException {
    require(length <= MAX_BYTES - headers.length());
    int padded = (int) length + Entry.padding(length);
    String blocks = new String(in.readNBytes(padded), ISO_8859_1);
    require(blocks.length() == padded);
    headers.append(blocks);
    return blocks.substring(0, (int) length);
  }

  private static void require(boolean isValid) {
    if (!isValid) {
      throw new IllegalArgumentException("not a tar header");
    }
  }
}
