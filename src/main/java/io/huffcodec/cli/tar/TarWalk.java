package io.huffcodec.cli.tar;

import static io.huffcodec.cli.tar.Entry.BLOCK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.utils.ArchiveUtils;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;

/** Goes from header to header through tars that follow each other, and past any damage. */
final class TarWalk {
  private static final int SEARCH_BYTES = 64 << 10;
  private static final int LINK_NAME_END = TarConstants.MAGIC_OFFSET - 1;
  private static final Pattern PAX_RECORD = Pattern.compile("(?m)^\\d+ [\\w.]+=");
  private static final Pattern END_OF_LINE = Pattern.compile("([^\n\0]*\n)?\0*");

  private final Content content;
  private final IOConsumer<String> faults;
  private Map<String, String> globals = Map.of();
  private boolean hasEntries;
  private boolean hasPax;

  /** The walk goes on after a fault, unless {@code faults} throws. */
  TarWalk(Content content, IOConsumer<String> faults) {
    this.content = content;
    this.faults = faults;
  }

  /** Gives each entry whose name can be read, and whether it is whole. */
  void forEach(IOBiConsumer<Entry, Boolean> visitor) throws IOException {
    long at = 0;
    try {
      for (long cut = -1; cut < Long.MAX_VALUE; ) {
        boolean followsCut = cut >= 0;
        at = followsCut ? findMagic(cut) : 0;
        if (followsCut) {
          faults.accept(
              "any entries that were cut out at byte " + cut + " are lost with their names");
        }
        cut = content.nextCut(cut + 1);
        at = walk(at, cut, followsCut, visitor);
      }
    } catch (EOFException cutInAnEntry) {
      faults.accept("the tar ends inside an entry");
    }
    if (!hasEntries && (at < BLOCK || !content.isIntact(0, Long.MAX_VALUE))) {
      throw notATar();
    }
  }

  /** Returns where it stopped: at the end of the content, or at about {@code cut}. */
  private long walk(long start, long cut, boolean followsCut, IOBiConsumer<Entry, Boolean> visitor)
      throws IOException {
    long at = start;
    long found = followsCut ? start : -1;
    while (at < cut) {
      InputStream in = content.from(at);
      byte[] block = in.readNBytes(BLOCK);
      if (block.length == 0) {
        break;
      }
      if (ArchiveUtils.isArrayZero(block, block.length)
          && content.isIntact(at, at + block.length)) {
        at += block.length;
        continue;
      }
      Entry entry = HeaderReader.read(at, block, in, globals);
      if (entry == null || !content.isIntact(at, entry.contentStart())) {
        found = passFault(at, cut);
        at = found;
        continue;
      }
      boolean isWhole =
          content.isIntact(at, entry.contentEnd()) && entry.contentEnd() <= content.size;
      visitor.accept(entry, isWhole && !(at == found && mayLackHeaders(entry)));
      globals = entry.fields().isGlobalPaxHeader() ? entry.overrides() : globals;
      hasEntries = true;
      hasPax |= !entry.pax().isEmpty();
      at = entry.contentEnd() + Entry.padding(entry.fields().getSize());
    }
    return at;
  }

  /** Reports that no entry can be read at {@code start}, and returns the next intact header. */
  private long passFault(long start, long cut) throws IOException {
    if (!hasEntries && content.isIntact(0, Long.MAX_VALUE)) {
      throw notATar();
    }
    faults.accept("no whole tar header at byte " + start + ", so names may be lost there");
    long at = start;
    for (byte[] block = content.from(at).readNBytes(BLOCK); block.length > 0 && at < cut; ) {
      at += block.length;
      block = content.from(at).readNBytes(BLOCK);
      if (content.isIntact(at, at + BLOCK) && HeaderReader.isHeader(block)) {
        break;
      }
    }
    return at;
  }

  /** After a cut, a header may start at any byte. Returns the first, or else the content's end. */
  private long findMagic(long cut) throws IOException {
    for (long at = cut; ; at += SEARCH_BYTES - BLOCK) {
      byte[] bytes = content.from(at).readNBytes(SEARCH_BYTES);
      String text = new String(bytes, ISO_8859_1);
      for (int i = 0; i + BLOCK <= bytes.length; i++) {
        if (text.startsWith("ustar", i + TarConstants.MAGIC_OFFSET)
            && HeaderReader.isHeader(Arrays.copyOfRange(bytes, i, i + BLOCK))) {
          return at + i;
        }
      }
      if (bytes.length < SEARCH_BYTES) {
        return at + bytes.length;
      }
    }
  }

  /**
   * Nothing in a header says that a long name or pax records came before it, so this looks for
   * signs.
   */
  private boolean mayLackHeaders(Entry entry) throws IOException {
    String main = entry.headers().substring(entry.mainOffset());
    if ((main.charAt(TarConstants.NAMELEN - 1) != 0 && !entry.overrides().containsKey(Entry.PATH))
        || (main.charAt(LINK_NAME_END) != 0 && !entry.overrides().containsKey(Entry.LINK_PATH))
        || entry.name().contains("GNUSparseFile.")) {
      return true;
    }
    long start = Math.max(content.intactSince(entry.start() + 1), entry.start() - 8 * BLOCK);
    String before =
        new String(content.from(start).readNBytes((int) (entry.start() - start)), ISO_8859_1);
    return entry.mainOffset() == 0
        && main.startsWith(TarConstants.MAGIC_POSIX, TarConstants.MAGIC_OFFSET)
        && (PAX_RECORD.matcher(before).find()
            || ((hasPax || !hasEntries) && END_OF_LINE.matcher(before).matches()));
  }

  private IOException notATar() {
    boolean isIntact = content.isIntact(0, Long.MAX_VALUE);
    return new IOException(
        isIntact ? "the content is not a tar" : "damaged, and no tar header was found");
  }
}
