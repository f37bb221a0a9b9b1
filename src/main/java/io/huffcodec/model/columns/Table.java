package io.huffcodec.model.columns;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;
import java.util.List;

/**
 * Gathers the rows that a cutter finds. The cutter names the values and the ends of rows, from left
 * to right, and whatever lies between them is fixed text. It is reused.
 */
public final class Table {
  /**
   * A hole is a mark, and then its column's index plus 1 in two bytes. An index of -1 is a mark.
   */
  static final int HOLE_BYTES = 3;

  /** Takes the values of names that have no column of their own. */
  static final int SHARED = 0;

  private static final int NAME_BITS = 13;
  private static final int MAX_PROBES = 8;

  // A table ends well within the limits, which leaves room for its last row and for entries.
  private static final int ROW_MARGIN = Limits.MAX_VALUE_BYTES / HOLE_BYTES + 1;
  private static final int MOST_VALUES = 600_000;
  private static final int MOST_TEMPLATE_BYTES = 512 << 10;

  private final Values[] columns = new Values[Limits.MAX_COLUMNS];
  private int columnCount;
  private final long[] names = new long[1 << NAME_BITS];
  private final char[] indexes = new char[1 << NAME_BITS];

  byte[] text = Empty.BYTES;
  private int length;
  private boolean holdsMarks;

  /** What the cutter sees: the text, or a stand-in with one byte for every {@link #width}. */
  private byte[] shown = Empty.BYTES;

  private byte[] standIn = Empty.BYTES;
  private int width;

  /** The distinct templates, and after them the one that is being made. */
  private byte[] templateBytes = Empty.BYTES;

  private Dictionary templates = new Dictionary(Empty.BYTES);
  private Values rows = new Values(Empty.BYTES, 0);
  private int rowStart;
  private int rowEnd;
  private int rowHoles;
  private int marks;
  private int values;
  private int longestColumn;
  private int taken;
  private boolean isFull;

  /** Starts on a copy of up to 4 MiB. */
  public void start(byte[] data, int from, int to) {
    length = to - from;
    if (text.length < length + Moves.SLACK) {
      text = new byte[Bytes.capacityFor(length) + Moves.SLACK];
      int most = Math.min((HOLE_BYTES + 1) * text.length, MOST_TEMPLATE_BYTES);
      templateBytes = new byte[most + 2 * Limits.MAX_VALUE_BYTES];
    }
    System.arraycopy(data, from, text, 0, length);
    Arrays.fill(text, length, length + Moves.SLACK, (byte) '\n');
    holdsMarks = Bytes.indexOf(text, 0, length, Templates.MARK) < length;
    shown = text;
    width = 1;
    Arrays.fill(indexes, (char) 0);
    Arrays.fill(columns, 0, columnCount, new Values(text, 0));
    columns[SHARED] = new Values(text, 0);
    columnCount = 1;
    templates = new Dictionary(templateBytes);
    rows = new Values(Empty.BYTES, 64);
    rowStart = 0;
    rowEnd = 0;
    rowHoles = 0;
    marks = 0;
    values = 0;
    longestColumn = 0;
    taken = 0;
    isFull = false;
  }

  /**
   * Replaces the bytes to cut with others, which the caller fills in. Each stands for so many of
   * the text, and the cutter's indexes count them.
   */
  public void showStandIn(int bytesForEach) {
    width = bytesForEach;
    if (standIn.length < length() + Moves.SLACK) {
      standIn = new byte[Bytes.capacityFor(length()) + Moves.SLACK];
    }
    Arrays.fill(standIn, length(), length() + Moves.SLACK, (byte) '\n');
    shown = standIn;
  }

  /** Returns the bytes to cut, which start at index 0 and are followed by 64 newlines. */
  public byte[] text() {
    return shown;
  }

  public int length() {
    return (length + width - 1) / width;
  }

  /** Tells whether the table has ended. It then ignores what it is told. */
  public boolean isFull() {
    return isFull;
  }

  /** Returns how many of the bytes lie in the rows so far. */
  public int taken() {
    return taken;
  }

  /** Tells whether the rows have enough in common to be worth planning. */
  public boolean repeatsItsTemplates() {
    return rowStart < taken / 3;
  }

  /** Returns a name for some bytes of the text under another name. Names next to it are free. */
  public long nameOf(long parent, int from, int to) {
    return Long.rotateLeft(
        (parent + Dictionary.key(shown, from, to - from)) * Dictionary.MULTIPLIER, 31);
  }

  /** Adds a value, which starts before the text ends, to the column of that name. */
  public void value(long name, int from, int to) {
    int start = from * width;
    int end = inText(to);
    if (holdsMarks || end - start > Limits.MAX_VALUE_BYTES) {
      addPieces(name, start, end);
    } else {
      add(name, start, end);
    }
  }

  /** The text may end within a character. */
  private int inText(int index) {
    return Math.min(index * width, length);
  }

  /**
   * Leaves marks to the template, so that no value holds one. Pieces after the first have a column
   * of their own, so that the named one stays abreast of the others.
   */
  private void addPieces(long name, int from, int to) {
    int at = from;
    do {
      int limit = Math.min(at + Limits.MAX_VALUE_BYTES, to);
      int end = Bytes.indexOf(text, at, limit, Templates.MARK);
      if (at == from || end > at) {
        add(at == from ? name : ~name, at, end);
      }
      at = end < limit ? end + 1 : end;
    } while (at < to && !isFull);
  }

  private void add(long name, int from, int to) {
    addFixed(from);
    if (!isFull) {
      int index = indexOf(name);
      columns[index].add(Slice.of(from, to - from));
      longestColumn = Math.max(longestColumn, columns[index].count);
      addHole(index);
      taken = to;
    }
  }

  public void endRow(int to) {
    addFixed(inText(to));
    closeRow();
  }

  List<Values> columns() {
    return Arrays.asList(columns).subList(0, columnCount);
  }

  Column rows() {
    return new Column(templates.entries, rows.slices, rows.count);
  }

  private int indexOf(long name) {
    int slot = (int) ((name * Dictionary.MULTIPLIER) >>> -NAME_BITS);
    return names[slot] == name && indexes[slot] != 0 ? indexes[slot] : probe(name, slot);
  }

  private int probe(long name, int home) {
    int slot = home;
    for (int probe = 0; probe < MAX_PROBES; probe++, slot = (slot + 1) & (names.length - 1)) {
      if (indexes[slot] == 0) {
        return addColumn(name, slot);
      }
      if (names[slot] == name) {
        return indexes[slot];
      }
    }
    return SHARED;
  }

  private int addColumn(long name, int slot) {
    if (columnCount == Limits.MAX_COLUMNS) {
      return SHARED;
    }
    names[slot] = name;
    indexes[slot] = (char) columnCount;
    columns[columnCount++] = new Values(text, 16);
    return indexes[slot];
  }

  /** Adds the text up to an index, and leaves room for a hole. */
  private void addFixed(int to) {
    if (!holdsMarks && !isFull && hasRoom(to - taken)) {
      rowEnd = Moves.copy(text, taken, templateBytes, rowEnd, to - taken);
      taken = to;
    } else {
      addFixedWithCare(to);
    }
  }

  /** A template is cut short where it would outgrow a slice. */
  private void addFixedWithCare(int to) {
    while (!isFull) {
      if (!hasRoom(HOLE_BYTES)) {
        closeRow();
      } else if (taken == to) {
        return;
      } else if (text[taken++] == Templates.MARK) {
        addHole(-1);
      } else {
        templateBytes[rowEnd++] = text[taken - 1];
      }
    }
  }

  private boolean hasRoom(int bytes) {
    return rowEnd - rowStart + bytes + HOLE_BYTES <= Limits.MAX_VALUE_BYTES;
  }

  private void addHole(int index) {
    Bytes.putInt(templateBytes, rowEnd, Templates.MARK | ((index + 1) << Byte.SIZE));
    rowEnd += HOLE_BYTES;
    rowHoles++;
  }

  private void closeRow() {
    if (rowEnd == rowStart) {
      return;
    }
    int known = templates.entries.count;
    rows.add(templates.add(Slice.of(rowStart, rowEnd - rowStart)));
    if (templates.entries.count > known) {
      rowStart = rowEnd;
      marks += rowHoles + 1;
    }
    values += rowHoles + 1;
    rowEnd = rowStart;
    rowHoles = 0;
    isFull =
        Math.max(rows.count, longestColumn) > Limits.MAX_COUNT - ROW_MARGIN
            || marks > Limits.MAX_ENTRIES - ROW_MARGIN
            || values > MOST_VALUES
            || rowStart > MOST_TEMPLATE_BYTES;
  }
}
