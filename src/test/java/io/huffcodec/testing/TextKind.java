package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The records of {@link TabularText} in each further syntax that archive mode cuts. */
public enum TextKind {
  LOGFMT("id=%s time=%s city=%s land=%s item=\"%s\" count=%s price=%s total=%s\n"),
  FIX("8=FIX.4.4\00134=%s\00152=%s\00149=%s\001421=%s\00155=%s\00138=%s\00144=%s\001381=%s\001\n"),
  XML_ATTRIBUTES(
      "<sale id='%s' time='%s' city='%s' land='%s' item='%s' count='%s' price='%s' total='%s'/>\n"),
  XML_ELEMENTS(
      """
      <sale>
       <id>%s</id>
       <time>%s</time>
       <city>%s</city>
       <land>%s</land>
       <item>%s</item>
       <count>%s</count>
       <price>%s</price>
       <total>%s</total>
      </sale>
      """),
  YAML(
      """
      - id: %s
        time: %s
        city: %s
        land: %s
        item: %s
        count: %s
        price: %s
        total: %s
      """),
  METRICS("shop_sales_total{city=\"%3$s\",land=\"%4$s\",item=\"%5$s\",order=\"%1$s\"} %8$s\n"),
  KEYS_IN_CHANGING_ORDER(TextKind::shuffledPairs),
  SEPARATOR_01(separatedBy("\1")),
  SEPARATOR_1F(separatedBy("\37")),
  SEPARATOR_CARET(separatedBy("^")),
  SEPARATOR_TILDE(separatedBy("~")),
  SEPARATOR_SPACE(count -> TabularText.csv(count, 1).replace(' ', '_').replace(',', ' ')),
  SQL_ON_ONE_LINE(
      count ->
          "INSERT INTO `sales` VALUES "
              + formatted(count, "(%s,'%s','%s','%s','%s',%s,%s,%s),").replace("soap", "O\\'Hara")
              + "(0,NULL,NULL,NULL,NULL,0,0,0);\n"),
  FIXED_WIDTHS("%8s %s %-10s %-4s %-16s %4s %8s %12s\n"),
  FASTQ(TextKind::fastq),
  LOG_IN_JSON(count -> inJson(TabularText.log(count, 1))),
  JSON_IN_JSON(count -> inJson(TabularText.jsonLines(count, 1))),
  LOG_IN_CSV(count -> inCsv(TabularText.log(count, 1))),
  JSON_IN_CSV(count -> inCsv(TabularText.jsonLines(count, 1))),
  LISTS("%2$s\t%3$s\t%4$s\t%5$s\t0/1:%1$s,%6$s:%7$s:%8$s\n"),
  CHINESE("%2$s，订单%1$s：城市%3$s，国家%4$s，售出（%5$s）%6$s件，单价%7$s元，合计%8$s元。\n");

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final IntFunction<String> text;

  TextKind(String pattern) {
    this(count -> formatted(count, pattern));
  }

  TextKind(IntFunction<String> text) {
    this.text = text;
  }

  /** Returns {@code count} records in UTF-8. */
  public byte[] bytes(int count) {
    return text.apply(count).getBytes(UTF_8);
  }

  private static String formatted(int count, String pattern) {
    return TabularText.formatted(count, 1, pattern);
  }

  private static String separatedBy(String separator) {
    return String.join(separator, Collections.nCopies(8, "%s")) + "\n";
  }

  private static String shuffledPairs(int count) {
    Random random = new Random(1);
    return formatted(
            count, "id=%s,time=%s,city=%s,land=%s,item=\"%s\",count=%s,price=%s,total=%s\n")
        .lines()
        .map(
            line -> {
              List<String> pairs = new ArrayList<>(List.of(line.split(",", -1)));
              Collections.shuffle(pairs, random);
              return String.join(" ", pairs) + "\n";
            })
        .collect(Collectors.joining());
  }

  /** A line of qualities may start with the same sign as a record. */
  private static String fastq(int count) {
    Random random = new Random(1);
    return TabularText.lines(
        count,
        1,
        row ->
            String.format(
                Locale.ROOT,
                "@RUN7.%s %s:%s\n%s\n+\n%s\n",
                row.get(0),
                row.get(1),
                row.get(7),
                drawn("ACGT", random),
                drawn("IIIIIIIIIIIIIF@,", random)));
  }

  private static String drawn(String letters, Random random) {
    StringBuilder line = new StringBuilder();
    random.ints(36, 0, letters.length()).forEach(at -> line.append(letters.charAt(at)));
    return line.toString();
  }

  private static String inJson(String lines) {
    return lines
        .lines()
        .map(line -> "{\"log\":\"" + line.replace("\"", "\\\"") + "\\n\",\"stream\":\"stdout\"}\n")
        .collect(Collectors.joining());
  }

  private static String inCsv(String lines) {
    return lines
        .lines()
        .map(line -> "till,\"" + line.replace("\"", "\"\"") + "\",kept\n")
        .collect(Collectors.joining());
  }
}
