package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.HuffParameters;
import io.huffcodec.support.report.SegmentReport;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Seeded records of a made-up shop, as delimited text, as JSON and as a log. */
public final class TabularText {
  public static final String HEADER = "id,time,city,land,item,count,price,total\n";

  private static final List<String> CITIES =
      List.of("Zürich", "Genève", "Köln", "Bremen", "Lyon", "Orléans", "Málaga", "León", "Cork");
  private static final List<String> LANDS =
      List.of("CH", "CH", "DE", "DE", "FR", "FR", "ES", "ES", "IE");
  private static final List<String> ITEMS =
      List.of("tea", "rye bread", "olive oil", "salt", "green lentils", "soap", "candles");

  private TabularText() {}

  /** Returns the fields of each row, in the order of the header. */
  public static List<List<String>> rows(int count, long seed) {
    Random random = new Random(seed);
    List<List<String>> rows = new ArrayList<>();
    LocalDateTime time = LocalDateTime.of(2024, 2, 28, 9, 0);
    for (int i = 0, id = 98_000; i < count; i++, id += 1 + random.nextInt(3)) {
      time = time.plusSeconds(random.nextInt(40));
      int city = random.nextInt(CITIES.size());
      int item = random.nextInt(ITEMS.size());
      rows.add(
          List.of(
              Integer.toString(id),
              time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME),
              CITIES.get(city),
              LANDS.get(city),
              ITEMS.get(item),
              Integer.toString(1 + random.nextInt(12)),
              decimal(150 * (item + 1) + 5 * random.nextInt(4)),
              decimal(1_000_000 + 31 * i + random.nextInt(20))));
    }
    return rows;
  }

  private static String decimal(int cents) {
    return cents / 100 + "." + cents / 10 % 10 + cents % 10;
  }

  public static String lines(int count, long seed, Function<List<String>, String> line) {
    return rows(count, seed).stream().map(line).collect(Collectors.joining());
  }

  /** A row has about 55 bytes. */
  public static String csv(int count, long seed) {
    return HEADER + lines(count, seed, row -> String.join(",", row) + "\n");
  }

  public static String jsonLines(int count, long seed) {
    return formatted(
        count,
        seed,
        "{\"id\":%s,\"time\":\"%s\",\"shop\":{\"city\":\"%s\",\"land\":\"%s\"},"
            + "\"item\":\"%s\",\"count\":%s,\"sums\":[%s,%s]}\n");
  }

  public static String log(int count, long seed) {
    return formatted(
        count, seed, "%2$s INFO [%4$s/%3$s] order %1$s: sold %6$s of %5$s at %7$s, till=%8$s\n");
  }

  public static String formatted(int count, long seed, String pattern) {
    return lines(count, seed, row -> String.format(Locale.ROOT, pattern, row.toArray()));
  }

  /** Returns the same records in each syntax, in Latin-1. */
  public static List<byte[]> ofEachSyntax(int count, long seed) {
    return List.of(
        csv(count, seed).getBytes(ISO_8859_1),
        jsonLines(count, seed).getBytes(ISO_8859_1),
        log(count, seed).getBytes(ISO_8859_1));
  }

  public static HuffParameters.Builder archive() {
    return HuffParameters.builder().archive(true);
  }

  /** Returns how many of a file's decoded bytes come from columns segments. */
  public static int bytesInColumns(byte[] file) throws IOException {
    return Huff.segments(file).stream()
        .filter(segment -> segment.kind().equals("columns"))
        .mapToInt(SegmentReport::length)
        .sum();
  }
}
