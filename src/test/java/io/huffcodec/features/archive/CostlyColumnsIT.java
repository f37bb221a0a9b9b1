package io.huffcodec.features.archive;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.archive;
import static io.huffcodec.testing.TabularText.bytesInColumns;
import static io.huffcodec.testing.TextKind.JSON_IN_JSON;
import static io.huffcodec.testing.TextKind.LOGFMT;
import static io.huffcodec.testing.TextKind.LOG_IN_CSV;
import static io.huffcodec.testing.TextKind.SQL_ON_ONE_LINE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.features.limits.CostlyInputIT;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.model.columns.cutters.Cutter;
import io.huffcodec.model.columns.cutters.ForcedCuts;
import io.huffcodec.model.columns.cutters.RowCollector;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecColumns;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.TextKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that are built to cost the writer or the reader much, each in a small heap. */
@Tag("slow")
class CostlyColumnsIT {
  /** Linear time takes a few seconds, and anything worse would take hours. */
  private static final Duration CAP = Duration.ofMinutes(2);

  private static final int MILLION = 1_000_000;
  private static final int LARGEST = 4 << 20;

  /** Each is repeated to make a line. The last is two Chinese characters and a comma, in UTF-8. */
  private static final List<String> LONG_LINES =
      List.of(
          "\\\"",
          "a=\"\\\"\\",
          ",\"" + "x".repeat(5000),
          "(",
          "),(",
          "),(1,\\'",
          " ",
          ">",
          "a='",
          "\\",
          "\344\270\255",
          "\344\270\255\346\226\207\357\274\214");

  @TempDir Path folder;

  /** Compresses each named table, with its effort before it, and prints the total length. */
  public static final class Writer {
    private Writer() {}

    public static void main(String[] args) throws IOException {
      long total = 0;
      try (OutputStream file = Files.newOutputStream(Path.of(args[0]))) {
        for (int i = 2; i < args.length; i++) {
          byte[] table = ascii(table(args[i]));
          file.write(Huff.compress(table, archive().effort(Integer.parseInt(args[1]))));
          total += table.length;
        }
      }
      System.out.print(total);
    }
  }

  private static String table(String name) {
    Random random = new Random(1);
    String lead = TabularText.csv(50, 1);
    return switch (name) {
      case "keys" -> joined(MILLION, i -> "{\"" + word(i) + "\":1}");
      case "line" -> "{" + joined(LARGEST / 8, i -> "\"a\":" + (100 + i % 900) + ",");
      case "field" -> lead + "1,2,3,4,5,6,7," + "x".repeat(LARGEST);
      case "fields" -> lead + "1,".repeat(LARGEST / 2);
      case "quotes" -> (lead + "\"".repeat(20_001) + "\n").repeat(180);
      case "depth" -> "{\"a\":".repeat(LARGEST / 5);
      case "collisions" -> joined(LARGEST / 21, i -> i % 10 + "\t" + colliding(i) + "\t0\n");
      case "dense" ->
          joined(LARGEST / 32, i -> joined(7, k -> random.nextInt(999) + ",") + "abc\n");
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Puts a line of megabytes through every cutter, and then after rows of each main syntax. */
  public static final class LongLine {
    private LongLine() {}

    public static void main(String[] args) throws IOException {
      RowCollector rows = new RowCollector();
      for (String piece : LONG_LINES) {
        byte[] line = ascii(piece.repeat(LARGEST / 2 / piece.length()));
        for (Cutter cutter : ForcedCuts.CUTTERS) {
          ForcedCuts.assertComesBack(rows, line, cutter, 0, RowCollector.MAX_DEPTH);
        }
        for (TextKind kind : List.of(LOGFMT, SQL_ON_ONE_LINE, JSON_IN_JSON, LOG_IN_CSV)) {
          // The line starts within the last record, and rows after it keep it within the stretch.
          byte[] records = kind.bytes(1000);
          byte[] data = Samples.concat(Arrays.copyOf(records, records.length - 30), line, records);
          assertArrayEquals(data, Huff.decompress(Huff.compress(data, archive())));
        }
      }
      System.out.print(LONG_LINES.size());
    }
  }

  private static String joined(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining());
  }

  private static String word(int number) {
    return number == 0 ? "" : word(number / 26) + (char) ('a' + number % 26);
  }

  /**
   * Returns 16 bytes whose second half cancels the first in the hash of the writer's dictionary.
   */
  private static String colliding(int number) {
    long first = 0x4141414141414141L + Long.parseLong(Integer.toOctalString(number), 16) * 257;
    long second = -Long.rotateLeft((16 ^ first) * 0x9E3779B97F4A7C15L, 29);
    ByteBuffer bytes = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    String value = new String(bytes.putLong(first).putLong(second).array(), ISO_8859_1);
    // Control bytes would end the field, or make the text look binary.
    return value.chars().anyMatch(c -> c <= '\r') ? "-".repeat(16) : value;
  }

  private void assertWritten(int effort, String... tables) throws Exception {
    Path file = folder.resolve("tables.huff");
    ProcessBuilder writer =
        Processes.java("-Xmx256m", Writer.class.getName(), file.toString(), "" + effort);
    writer.command().addAll(List.of(tables));
    assertRead(Long.parseLong(Processes.output(writer, CAP)), file);
    assertTrue(bytesInColumns(Files.readAllBytes(file)) > 0);
  }

  private static void assertRead(long length, Path file) throws Exception {
    ProcessBuilder reader =
        Processes.java("-Xmx64m", CostlyInputIT.Reader.class.getName(), file.toString());
    assertEquals(length + " " + length, Processes.output(reader, CAP));
  }

  @Test
  void distinctKeysLongLinesAndCollidingHashesEncodeInLinearTime() throws Exception {
    assertWritten(4, "keys", "line", "field", "fields", "quotes", "depth", "collisions");
  }

  @Test
  void linesOfMegabytesAreCutInLinearTime() throws Exception {
    ProcessBuilder cutter = Processes.java("-Xmx256m", LongLine.class.getName());
    assertEquals("" + LONG_LINES.size(), Processes.output(cutter, CAP.multipliedBy(3)));
  }

  @Test
  void theHighestEffortFits256Mib() throws Exception {
    assertWritten(9, "dense");
  }

  private static byte[] repeated(byte[] part, int times) {
    return Samples.concat(nCopies(times, part).toArray(byte[][]::new));
  }

  /** Returns a member whose one block has a segment many times over. */
  private static byte[] block(SpecColumns segment, int times) {
    String decoded = segment.decoded();
    byte[] body = repeated(segment.toWire(decoded.length()).toBytes(), times);
    return SpecFile.start().block(0, ascii(decoded.repeat(times)), body).end().toBytes();
  }

  @Test
  void aMillionTinySegmentsAfterTheLargestDecodeInLinearTime() throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String bound : List.of("values", "bytes", "holes", "entries", "marks")) {
      file.write(Files.readAllBytes(Fixtures.FOLDER.resolve("good-columns-" + bound + ".huff")));
    }
    int largest = Huff.decompress(file.toByteArray()).length;
    SpecColumns tiny =
        SpecColumns.of(List.of("abcdefg{1}"))
            .column(SpecColumns.pictures(SpecColumns.byIdOf(0), 0, 1), "7");
    file.write(repeated(block(tiny, MILLION / 8), 8));
    assertRead(largest + 8 * MILLION, Files.write(folder.resolve("tiny.huff"), file.toByteArray()));
  }
}
