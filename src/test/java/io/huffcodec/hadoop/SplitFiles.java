package io.huffcodec.hadoop;

import static io.huffcodec.testing.Samples.ascii;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.SpecFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Small files with many entry points, and what a reader should make of them. */
final class SplitFiles {
  static final String MARKER = SpecFile.MAGIC + "\2";

  private static final int BLOCK_SIZE = 8;

  private SplitFiles() {}

  /** Makes each piece a member. */
  static byte[] members(List<String> pieces) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String piece : pieces) {
      file.writeBytes(Huff.compress(ascii(piece)));
    }
    return file.toByteArray();
  }

  /** Makes one member with a sync record between pieces, and short blocks. */
  static byte[] synced(List<String> pieces) {
    SpecFile file = SpecFile.start();
    List<String> filled = pieces.stream().filter(piece -> !piece.isEmpty()).toList();
    for (int i = 0; i < filled.size(); i++) {
      if (i > 0) {
        file.sync();
      }
      String piece = filled.get(i);
      for (int start = 0; start < piece.length(); start += BLOCK_SIZE) {
        file.stored(piece.substring(start, Math.min(start + BLOCK_SIZE, piece.length())));
      }
    }
    return file.end().toBytes();
  }

  static String string(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  static long[] markerOffsets(byte[] file) {
    return Pattern.compile(MARKER, Pattern.LITERAL)
        .matcher(string(file))
        .results()
        .mapToLong(match -> match.start())
        .toArray();
  }

  /** Returns the cuts that give splits of one size. */
  static long[] cutsEvery(int size, int fileLength) {
    return LongStream.iterate(size, cut -> cut < fileLength, cut -> cut + size).toArray();
  }

  /** Cuts text into records without Hadoop. A null delimiter stands for LF, CR or CRLF. */
  static List<String> lines(String text, String delimiter) {
    if (delimiter == null) {
      return text.lines().toList();
    }
    List<String> parts = List.of(text.split(Pattern.quote(delimiter), -1));
    return parts.get(parts.size() - 1).isEmpty() ? parts.subList(0, parts.size() - 1) : parts;
  }
}
