package io.huffcodec.model.columns;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import io.huffcodec.support.memory.MemoryBudget;
import io.huffcodec.support.memory.MemoryBudget.Account;
import java.util.Arrays;

/** Takes the templates from the text, and later fills them row by row. It is reused. */
final class TemplateReader {
  private static final int FIELD_BITS = 22;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;
  private static final int COLUMN_MASK = 2 * ColumnLimits.MAX_COLUMNS - 1;

  // A negative piece holds its text in place of a start and a length, and that length at its top.
  private static final int INLINE_BYTES = 2 * FIELD_BITS / Byte.SIZE;
  private static final int INLINE_LENGTH_SHIFT = 60;

  /** The three {@link DecodedColumn} of a column with all its nesting, and its place in a list. */
  private static final int COLUMN_BYTES = 3 * 32 + 8;

  /** By column, from 1: the count of its values. While rows are filled, where its next one is. */
  final int[] columns = new int[ColumnLimits.MAX_COLUMNS + 1];

  int columnCount;

  /** The fixed text of all rows. */
  long fixedBytes;

  private final ValueStore store;
  private final Account account;

  /**
   * A piece is some fixed text and the hole after it. From its highest bits down, it holds the
   * hole's column, or 0 at a template's end, and the start and the length of the text.
   */
  private long[] pieces = Empty.LONGS;

  int pieceCount;
  private int marks;

  // Where the filling of rows goes on.
  private int row;
  private int piece;

  TemplateReader(ValueStore store, MemoryBudget budget) {
    this.store = store;
    this.account = budget.newAccount();
  }

  /**
   * Returns what is claimed for {@code textLength} bytes of text and {@code columnCount} columns.
   */
  static long bytesFor(int textLength, int columnCount) {
    return (long) Long.BYTES * capacity(textLength)
        + Integer.BYTES * (ColumnLimits.MAX_COLUMNS + 1)
        + (long) COLUMN_BYTES * (columnCount + 1);
  }

  private static int capacity(int textLength) {
    return Math.min(Bytes.capacityFor(textLength / 2), ColumnLimits.MAX_ENTRIES);
  }

  /** Makes each template's entry the index of its first piece, and counts each column's values. */
  void read(DecodedColumn rows, DecodedColumn templates, BitReader in) throws HuffException {
    account.claim(bytesFor(store.textEnd, 0), in.offset());
    if (pieces.length < capacity(store.textEnd)) {
      pieces = new long[capacity(store.textEnd)];
    }
    Arrays.fill(columns, 0, columnCount + 1, 0);
    columnCount = 0;
    fixedBytes = 0;
    pieceCount = 0;
    marks = 0;
    int[] values = store.values;
    int first = templates.first();
    Arrays.fill(values, first, first + templates.count(), 0);
    for (int row = 0; row < rows.count(); row++) {
      values[first + values[rows.first() + row]]++;
    }
    for (int entry = first; entry < first + templates.count(); entry++) {
      int uses = values[entry];
      values[entry] = pieceCount;
      for (int column; (column = readPiece(uses, in)) != 0; ) {
        columnCount = Math.max(columnCount, column);
        columns[column] = Math.min(columns[column] + uses, ColumnLimits.MAX_COUNT + 1);
      }
    }
    account.claim(bytesFor(2 * pieces.length, columnCount), in.offset());
  }

  /** Returns the piece's column. Escaped marks in its text are unescaped in place. */
  private int readPiece(int uses, BitReader in) throws HuffCorruptException {
    byte[] text = store.bytes;
    int start = store.textAt;
    int end = start;
    int meaning;
    do {
      int from = store.textAt;
      int mark = Bytes.indexOf(text, from, store.textEnd, Templates.MARK);
      meaning = readMeaning(mark, in);
      int kept = mark - from + (meaning == Templates.MARK_ITSELF ? 1 : 0);
      System.arraycopy(text, from, text, end, end == from ? 0 : kept);
      end += kept;
    } while (meaning == Templates.MARK_ITSELF);
    long column = meaning == Templates.END ? 0 : meaning - Templates.FIRST_HOLE + 1;
    pieces[pieceCount++] =
        (column << (2 * FIELD_BITS)) | ((long) start << FIELD_BITS) | (end - start);
    fixedBytes += (long) uses * (end - start);
    return (int) column;
  }

  private int readMeaning(int mark, BitReader in) throws HuffCorruptException {
    int low = store.bytes[mark + 1];
    int high = low < 0 ? store.bytes[mark + 2] : 0;
    store.textAt = mark + (low < 0 ? 3 : 2);
    if (store.textAt > store.textEnd) {
      throw in.corrupt("templates need more text than there is");
    }
    int meaning = (low & 0x7F) | (high << 7);
    if ((low < 0 && high <= 0) || meaning >= Templates.FIRST_HOLE + ColumnLimits.MAX_COLUMNS) {
      throw in.corrupt("hole does not name one of " + ColumnLimits.MAX_COLUMNS + " columns");
    }
    if (++marks > ColumnLimits.MAX_ENTRIES) {
      throw in.corrupt("templates have more than " + ColumnLimits.MAX_ENTRIES + " marks");
    }
    return meaning;
  }

  /** Returns the column of a piece's hole, or 0 if the piece ends its template. */
  int columnOf(int piece) {
    return column(pieces[piece]);
  }

  /** Returns up to {@code maxBytes} from the end of a piece's text, as one char for each byte. */
  String endOfText(int piece, int maxBytes) {
    int end = start(pieces[piece]) + length(pieces[piece]);
    int length = Math.min(length(pieces[piece]), maxBytes);
    return new String(store.bytes, end - length, length, ISO_8859_1);
  }

  /** Gives the rows, once every value is a slice and they are known to fill the range exactly. */
  void fill(DecodedColumn rows, byte[] out, int start, int end) {
    inlineShortTexts();
    row = rows.first();
    piece = store.values[row];
    int at = fillWide(out, start, end - ColumnLimits.MAX_VALUE_BYTES - ValueCopies.SLACK);
    while (at < end) {
      long next = pieces[piece++];
      for (int i = 0; i < length(next); i++) {
        out[at++] = next < 0 ? (byte) (next >>> (Byte.SIZE * i)) : store.bytes[start(next) + i];
      }
      if (column(next) != 0) {
        int slice = store.values[columns[column(next)]++];
        System.arraycopy(store.bytes, Slice.start(slice), out, at, Slice.length(slice));
        at += Slice.length(slice);
      } else if (at < end) {
        piece = store.values[++row];
      }
    }
  }

  /** Most fixed texts are a separator or two, which one store of the piece itself then gives. */
  private void inlineShortTexts() {
    for (int i = 0; i < pieceCount; i++) {
      long length = length(pieces[i]);
      if (length <= INLINE_BYTES) {
        long text = Bytes.getLong(store.bytes, start(pieces[i])) & ~(-1L << (2 * FIELD_BITS));
        pieces[i] =
            Long.MIN_VALUE
                | (length << INLINE_LENGTH_SHIFT)
                | ((long) column(pieces[i]) << (2 * FIELD_BITS))
                | text;
      }
    }
  }

  /** The hot loop. It stops at the first fixed text that would reach {@code limit}. */
  private int fillWide(byte[] out, int start, int limit) {
    byte[] bytes = store.bytes;
    int[] values = store.values;
    int[] cursors = columns;
    long[] all = pieces;
    int at = start;
    int index = piece;
    for (long next = all[index]; at + length(next) < limit; next = all[index]) {
      if (next < 0) {
        Bytes.putLong(out, at, next);
        at += length(next);
      } else {
        at = ValueCopies.copy(bytes, start(next), out, at, length(next));
      }
      if (column(next) == 0) {
        index = values[++row];
      } else {
        int slice = values[cursors[column(next)]++];
        at = ValueCopies.copy(bytes, Slice.start(slice), out, at, Slice.length(slice));
        index++;
      }
    }
    piece = index;
    return at;
  }

  private static int column(long piece) {
    return (int) (piece >>> (2 * FIELD_BITS)) & COLUMN_MASK;
  }

  private static int start(long piece) {
    return (int) (piece >>> FIELD_BITS) & FIELD_MASK;
  }

  private static int length(long piece) {
    return piece < 0 ? (int) (piece >>> INLINE_LENGTH_SHIFT) & 7 : (int) piece & FIELD_MASK;
  }
}
