package io.huffcodec.cli.tar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.cli.console.Escapes;
import io.huffcodec.cli.console.StandardStreams;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;

/** Describes entries as {@code tar -t} does. */
final class EntryText {
  private static final Charset CHARSET = StandardStreams.textCharset();
  private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

  /** The letters for the type flags from '0' on. */
  private static final String KINDS = "-hlcbdp";

  private EntryText() {}

  /** Decodes a name for printing. One that is not in the locale's encoding keeps only its ASCII. */
  static String escape(String name) {
    byte[] bytes = name.getBytes(ISO_8859_1);
    String text = new String(bytes, CHARSET);
    if (Arrays.equals(text.getBytes(CHARSET), bytes)) {
      return Escapes.controls(text.replace("\\", "\\\\"));
    }
    return Escapes.controls(
        NOT_ASCII
            .matcher(name.replace("\\", "\\\\"))
            .replaceAll(high -> "\\\\x" + Integer.toHexString(high.group().charAt(0))));
  }

  static byte[] line(Entry entry, boolean isVerbose) {
    return ((isVerbose ? verbose(entry) : escape(entry.name())) + "\n").getBytes(CHARSET);
  }

  private static String verbose(Entry entry) {
    TarArchiveEntry fields = entry.fields();
    Map<String, String> pax = entry.overrides();
    String size = pax.getOrDefault("GNU.sparse.size", Long.toString(fields.getSize()));
    String link = fields.isLink() ? " link to " : fields.isSymbolicLink() ? " -> " : "";
    return String.format(
        Locale.ROOT,
        "%s %s/%s %9s %5$tF %5$tR %6$s",
        mode(fields),
        fields.getUserName().isEmpty() ? fields.getLongUserId() : escape(fields.getUserName()),
        fields.getGroupName().isEmpty() ? fields.getLongGroupId() : escape(fields.getGroupName()),
        escape(pax.getOrDefault(HeaderReader.REAL_SIZE, size)),
        fields.getLastModifiedTime().toMillis(),
        escape(entry.name() + (link.isEmpty() ? "" : link + entry.linkName())));
  }

  private static String mode(TarArchiveEntry fields) {
    int kind = fields.getLinkFlag() - '0';
    StringBuilder text = new StringBuilder();
    text.append(
        fields.isDirectory() ? 'd' : KINDS.charAt(kind > 0 && kind < KINDS.length() ? kind : 0));
    for (int who = 2; who >= 0; who--) {
      int rights = fields.getMode() >> (3 * who);
      boolean isSpecial = (fields.getMode() & (01000 << who)) != 0;
      text.append((rights & 4) != 0 ? 'r' : '-').append((rights & 2) != 0 ? 'w' : '-');
      text.append((!isSpecial ? "-x" : who > 0 ? "Ss" : "Tt").charAt(rights & 1));
    }
    return text.toString();
  }
}
