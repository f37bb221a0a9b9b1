package io.huffcodec.cli.tar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Writes entries to a new tar. A hard link whose target is not there gets the target's content. */
final class EntryCopier {
  private static final long LOST = -1;

  private final Content content;
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];

  /** The keys of hard links and their targets. Memory grows with these alone. */
  private final Set<String> linked = new HashSet<>();

  // A file is known by the start of the entry that has its content. Names may be used again.
  private final Map<String, Long> fileInInput = new HashMap<>();
  private final Map<String, Long> fileInOutput = new HashMap<>();
  private final Map<Long, String> nameInOutput = new HashMap<>();

  EntryCopier(Content content, OutputStream out) {
    this.content = content;
    this.out = out;
  }

  /** Must see every entry before the first is copied, since a link comes after its target. */
  void foresee(Entry entry) {
    if (entry.fields().isLink()) {
      linked.add(Selection.key(entry.name()));
      linked.add(Selection.key(entry.linkName()));
    }
  }

  /** Takes every entry in order. Returns false if it is lost, or links to one that is. */
  boolean accept(Entry entry, boolean isWhole, boolean isWanted) throws IOException {
    long file = !isWhole ? LOST : entry.start();
    if (isWhole && entry.fields().isLink()) {
      // In an intact tar, a link to no entry means a file that is on the disk already.
      long unknown = content.isIntact(0, entry.start()) ? entry.start() : LOST;
      file = fileInInput.getOrDefault(Selection.key(entry.linkName()), unknown);
    }
    boolean isWritten = isWanted && file != LOST;
    if (isWritten) {
      write(entry, file);
    }
    String key = Selection.key(entry.name());
    if (linked.contains(key)) {
      fileInInput.put(key, file);
      if (isWritten) {
        fileInOutput.put(key, file);
        nameInOutput.compute(file, (same, name) -> holds(name, same) ? name : entry.name());
      }
    }
    return file != LOST;
  }

  private void write(Entry entry, long file) throws IOException {
    Entry original = entry;
    String standIn = nameInOutput.get(file);
    if (file == entry.start() || holds(entry.linkName(), file)) {
      out.write(entry.headers().getBytes(ISO_8859_1));
    } else if (standIn != null && holds(standIn, file)) {
      entry.writeHeaders(entry.name(), standIn, out);
    } else {
      InputStream in = content.from(file);
      original =
          Objects.requireNonNull(HeaderReader.read(file, in.readNBytes(Entry.BLOCK), in, Map.of()));
      original.writeHeaders(entry.name(), original.linkName(), out);
    }
    long size = original.fields().getSize();
    IOUtils.copyLarge(content.from(original.contentStart()), out, 0, size, buffer);
    out.write(new byte[Entry.padding(size)]);
  }

  private boolean holds(@Nullable String outputName, long file) {
    return outputName != null && fileInOutput.getOrDefault(Selection.key(outputName), LOST) == file;
  }
}
