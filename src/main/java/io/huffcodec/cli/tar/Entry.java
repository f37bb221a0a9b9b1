package io.huffcodec.cli.tar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;

/**
 * One entry of a tar, or a global pax header. Its strings hold one char for each byte, since a name
 * may be in any encoding.
 *
 * @param headers all blocks before the content, as they were written
 * @param mainOffset where in those the long names and pax records end
 * @param pax the entry's own pax records
 * @param overrides the values of pax records, and GNU's long names under their pax keys
 */
record Entry(
    long start,
    String headers,
    int mainOffset,
    TarArchiveEntry fields,
    String pax,
    Map<String, String> overrides) {
  static final int BLOCK = TarConstants.DEFAULT_RCDSIZE;
  static final String PATH = "path";
  static final String LINK_PATH = "linkpath";
  private static final String SPARSE_NAME = "GNU.sparse.name";

  String name() {
    return overrides.getOrDefault(SPARSE_NAME, overrides.getOrDefault(PATH, fields.getName()));
  }

  String linkName() {
    return overrides.getOrDefault(LINK_PATH, fields.getLinkName());
  }

  long contentStart() {
    return start + headers.length();
  }

  long contentEnd() {
    return contentStart() + fields.getSize();
  }

  static int padding(long length) {
    return (int) (-length & (BLOCK - 1));
  }

  /** Writes the headers with other names. The main header stays as it was, and is overridden. */
  void writeHeaders(String name, String linkName, OutputStream out) throws IOException {
    if (pax.isEmpty()) {
      if (!linkName.isEmpty()) {
        writeExtension(TarConstants.LF_GNUTYPE_LONGLINK, linkName + '\0', out);
      }
      writeExtension(TarConstants.LF_GNUTYPE_LONGNAME, name + '\0', out);
    } else {
      String names =
          paxRecord(PATH, name)
              + (overrides.containsKey(SPARSE_NAME) ? paxRecord(SPARSE_NAME, name) : "")
              + (linkName.isEmpty() ? "" : paxRecord(LINK_PATH, linkName));
      writeExtension(TarConstants.LF_PAX_EXTENDED_HEADER_LC, pax + names, out);
    }
    out.write(headers.substring(mainOffset).getBytes(ISO_8859_1));
  }

  /** A record starts with its length, which counts its own digits. */
  private static String paxRecord(String key, String value) {
    String rest = " " + key + "=" + value + "\n";
    int nearly = rest.length() + Integer.toString(rest.length()).length();
    return (rest.length() + Integer.toString(nearly).length()) + rest;
  }

  private static void writeExtension(byte kind, String data, OutputStream out) throws IOException {
    TarArchiveEntry header = new TarArchiveEntry(TarConstants.GNU_LONGLINK, kind);
    header.setModTime(0);
    header.setSize(data.length());
    byte[] block = new byte[BLOCK];
    header.writeEntryHeader(block);
    out.write(block);
    out.write((data + "\0".repeat(padding(data.length()))).getBytes(ISO_8859_1));
  }
}
