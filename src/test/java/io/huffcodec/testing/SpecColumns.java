package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A columns segment as the spec describes it, with no check, so that bad ones can be made. */
public final class SpecColumns {
  public static final int NO_KEY = 0;
  public static final int BEFORE = 1;
  public static final int OWN = 2;

  private static final Pattern HOLE = Pattern.compile("\\{(\\d+)}");

  /** Writes the form of a column, and its fields for some values. */
  public interface Form {
    void write(SpecColumns segment, List<String> values);
  }

  public static final Form TEXT =
      (segment, values) -> {
        segment.fields.u8(0);
        values.forEach(value -> segment.text.append(value).append('\1'));
      };

  public static final Form POSITIONS = SpecColumns::writePositions;

  /** With a char for each byte. */
  public final StringBuilder text = new StringBuilder();

  /** All that follows the text. */
  public final Wire fields = new Wire();

  private final Function<String, Wire> coder;

  /** The rows' templates, and then the values of each column. */
  private final List<List<String>> columns = new ArrayList<>();

  /** Starts with each row's template, in which {@code {3}} is a hole for column 3. */
  public SpecColumns(Function<String, Wire> coder, int key, List<String> rows) {
    this.coder = coder;
    for (String template : writeIds(key, rows)) {
      text.append(
          HOLE.matcher(template.replace("\1", "\1\1"))
              .replaceAll(hole -> quotedMark(Integer.parseInt(hole.group(1)) + 1)));
      text.append("\1\0");
    }
    columns.add(rows);
  }

  /** Starts a segment whose parts are stored, but for long runs. */
  public static SpecColumns of(List<String> rows) {
    return new SpecColumns(SpecColumns::storedOrRuns, NO_KEY, rows);
  }

  public static Wire storedOrRuns(String part) {
    Wire segments = new Wire();
    int done = 0;
    for (int at = 0, end = 0; at < part.length(); at = end) {
      while (end < part.length() && part.charAt(end) == part.charAt(at)) {
        end++;
      }
      if (end - at >= 16) {
        segments.add(stored(part.substring(done, at))).u8(2).varint(end - at).u8(part.charAt(at));
        done = end;
      }
    }
    return segments.add(stored(part.substring(done)));
  }

  private static Wire stored(String bytes) {
    return bytes.isEmpty() ? new Wire() : Wire.of(1).varint(bytes.length()).text(bytes);
  }

  private static String quotedMark(int meaning) {
    String mark = new String(Wire.of(1).varint(meaning).toBytes(), ISO_8859_1);
    return Matcher.quoteReplacement(mark);
  }

  public static int byIdOf(int column) {
    return 3 + 2 * column;
  }

  public static int nearNumberOf(int column) {
    return 4 + 2 * column;
  }

  public static Form dictionary(int key, Form entries) {
    return (segment, values) -> {
      segment.fields.u8(3);
      entries.write(segment, segment.writeIds(key, values));
    };
  }

  /** Holds the pictures as text, and their ids under no key. */
  public static Form pictures(int digitsKey, long base, long unit) {
    return pictures(NO_KEY, TEXT, digitsKey, base, unit);
  }

  public static Form pictures(int idsKey, Form entries, int digitsKey, long base, long unit) {
    return (segment, values) -> {
      List<String> pictures = values.stream().map(SpecColumns::pictureOf).toList();
      segment.fields.u8(2);
      entries.write(segment, segment.writeIds(idsKey, pictures));
      segment.fields.varint(digitsKey).varint(base).varint(unit);
      segment.writeSteps(digitsKey, base, Math.max(unit, 1), values, idsOf(pictures));
    };
  }

  public SpecColumns column(Form form, List<String> values) {
    form.write(this, values);
    columns.add(values);
    return this;
  }

  public SpecColumns column(Form form, String... values) {
    return column(form, List.of(values));
  }

  public String decoded() {
    List<Iterator<String>> next = columns.stream().map(List::iterator).toList();
    return HOLE.matcher(String.join("", columns.get(0)))
        .replaceAll(
            hole -> Matcher.quoteReplacement(next.get(Integer.parseInt(hole.group(1))).next()));
  }

  public Wire toWire(int length) {
    return toWire(length, part(text.toString()));
  }

  public Wire toWire(int length, Wire codedText) {
    Wire head = Wire.of(10).varint(length).varint(columns.get(0).size()).varint(text.length());
    return head.add(codedText).add(fields);
  }

  private Wire part(String bytes) {
    return bytes.isEmpty() ? new Wire() : coder.apply(bytes);
  }

  public void writeNumbers(List<Long> numbers) {
    for (List<Long> left = numbers; !left.isEmpty(); ) {
      StringBuilder plane = new StringBuilder();
      left.forEach(number -> plane.append((char) (number % 100 + (number >= 100 ? 128 : 0))));
      fields.add(part(plane.toString()));
      left = left.stream().filter(number -> number >= 100).map(number -> number / 100).toList();
    }
  }

  private void writePositions(List<String> values) {
    fields.u8(1);
    writeNumbers(values.stream().map(value -> (long) value.length()).toList());
    List<StringBuilder> parts = new ArrayList<>();
    for (String value : values) {
      for (int p = 0; p < value.length(); p++) {
        if (p == parts.size()) {
          parts.add(new StringBuilder());
        }
        parts.get(p).append(value.charAt(p));
      }
    }
    parts.forEach(bytes -> fields.add(part(bytes.toString())));
  }

  private static int[] idsOf(List<String> values) {
    Map<String, Integer> ids = new HashMap<>();
    values.forEach(value -> ids.putIfAbsent(value, ids.size()));
    return values.stream().mapToInt(value -> ids.getOrDefault(value, 0)).toArray();
  }

  /** Returns the column that a key names. Where there is none, the rows stand in. */
  private List<String> named(int key) {
    int column = (key - 3) / 2;
    return column < columns.size() ? columns.get(column) : List.of("");
  }

  /** Returns the group at each index, which under a key that names no ids is the same for all. */
  private IntUnaryOperator groupsUnder(int key) {
    int[] ids = key >= 3 && key % 2 == 1 ? idsOf(named(key)) : new int[1];
    return index -> ids[Math.min(index, ids.length - 1)];
  }

  /** Numbers in the order in which they are stored. */
  private final class Lists {
    private final boolean areGrouped;
    private final List<Long> firsts = new ArrayList<>();
    private final Map<Integer, List<Long>> others = new TreeMap<>();

    Lists(boolean areGrouped) {
      this.areGrouped = areGrouped;
    }

    void add(int group, long number) {
      (areGrouped ? others.getOrDefault(group, firsts) : firsts).add(number);
      others.putIfAbsent(group, new ArrayList<>());
    }

    void write() {
      writeNumbers(firsts);
      writeNumbers(others.values().stream().flatMap(List::stream).toList());
    }
  }

  /** Returns the entries. */
  private List<String> writeIds(int key, List<String> values) {
    int[] ids = idsOf(values);
    IntUnaryOperator groups = groupsUnder(key);
    List<String> entries = new ArrayList<>();
    Map<Integer, Integer> latest = new HashMap<>();
    Lists symbols = new Lists(key >= 3 && key % 2 == 1);
    for (int i = 0; i < ids.length; i++) {
      int before = i == 0 ? -1 : ids[i - 1];
      int context = key == OWN ? before : groups.applyAsInt(i);
      int guess = key == NO_KEY ? -1 : latest.getOrDefault(context, before);
      latest.put(context, ids[i]);
      if (ids[i] == entries.size()) {
        entries.add(values.get(i));
        symbols.add(context, 0);
      } else {
        symbols.add(context, ids[i] == guess ? 1 : ids[i] + 2);
      }
    }
    fields.varint(key);
    symbols.write();
    return entries;
  }

  private void writeSteps(int key, long base, long unit, List<String> values, int[] pictureIds) {
    IntUnaryOperator groups = key == OWN ? i -> pictureIds[i] : groupsUnder(key);
    Map<Integer, Long> latest = new HashMap<>();
    Lists steps = new Lists(key == OWN || (key >= 3 && key % 2 == 1));
    long before = base;
    for (int i = 0; i < values.size(); i++) {
      if (placesOf(values.get(i)).length == 0) {
        continue;
      }
      int group = groups.applyAsInt(i);
      long prediction = key == NO_KEY ? base : latest.getOrDefault(group, before);
      if (key >= 4 && key % 2 == 0) {
        prediction = base + numberOf(named(key).get(Math.min(i, named(key).size() - 1)));
      }
      before = numberOf(values.get(i));
      latest.put(group, before);
      long d = (before - prediction) / unit;
      steps.add(group, key == NO_KEY ? d : d >= 0 ? 2 * d : -2 * d - 1);
    }
    steps.write();
  }

  /** Returns where the last 16 digits among the last 64 bytes are. */
  private static int[] placesOf(String value) {
    int[] digits =
        IntStream.range(Math.max(value.length() - 64, 0), value.length())
            .filter(at -> value.charAt(at) >= '0' && value.charAt(at) <= '9')
            .toArray();
    return Arrays.copyOfRange(digits, Math.max(digits.length - 16, 0), digits.length);
  }

  private static long numberOf(String value) {
    long number = 0;
    for (int at : placesOf(value)) {
      number = 10 * number + value.charAt(at) - '0';
    }
    return number;
  }

  private static String pictureOf(String value) {
    StringBuilder picture = new StringBuilder(value);
    for (int at : placesOf(value)) {
      picture.setCharAt(at, '0');
    }
    return picture.toString();
  }
}
