package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines whose fields stand at fixed places. A field ends where nearly all lines of its kind
 * have a blank.
 *
 * @param kindBytes how many of a line's first bytes tell its kind
 */
record FixedWidthCutter(int kindBytes) implements Cutter {
  private static final int MAX_WIDTH = 2048;
  private static final int MAX_KINDS = 64;
  private static final int BLANK_PERCENT = 90;

  /** This many lines of a kind are all counted, and then one in every {@link #STRIDE}. */
  private static final int FIRST_LINES = 64;

  private static final int STRIDE = 15;

  /** The lines of one kind. */
  private static final class Kind {
    private final int[] nonBlanks = new int[MAX_WIDTH];
    private int lines;
    private int counted;
    private int @Nullable [] ends;

    void count(byte[] text, int start, int end) {
      if (lines++ < FIRST_LINES || lines % STRIDE == 0) {
        counted++;
        for (int place = 0; place < Math.min(end - start, MAX_WIDTH); place++) {
          nonBlanks[place] += text[start + place] == ' ' ? 0 : 1;
        }
      }
    }

    /** Returns, for each gap between fields, the place that is most often blank. */
    int[] ends() {
      if (ends == null) {
        IntStream.Builder found = IntStream.builder();
        int blankest = 0;
        for (int place = 0; place < MAX_WIDTH; place++) {
          if (100 * nonBlanks[place] > (100 - BLANK_PERCENT) * counted) {
            if (blankest > 0) {
              found.add(blankest);
            }
            blankest = -1;
          } else if (blankest < 0 || (blankest > 0 && nonBlanks[place] < nonBlanks[blankest])) {
            blankest = place;
          }
        }
        ends = found.build().toArray();
      }
      return ends;
    }
  }

  /** Tells whether most lines are as long as the one before, or are padded with blanks. */
  static boolean suits(byte[] sample, int length) {
    int balance = 0;
    for (int at = 0, end, before = 0, lines = 0; at < length && lines < 32; at = end + 1, lines++) {
      end = Bytes.indexOf(sample, at, length, '\n');
      int padding = 0;
      for (int i = at + 2; i < end; i++) {
        padding += sample[i] > ' ' && sample[i - 1] == ' ' && sample[i - 2] == ' ' ? 1 : 0;
      }
      balance += end - at == before || padding > 2 ? 1 : -1;
      before = end - at;
    }
    return balance > 0;
  }

  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    Map<Long, Kind> kinds = new HashMap<>();
    for (int at = from, end; at < to; at = end + 1) {
      end = Bytes.indexOf(text, at, to, '\n');
      long name = rows.nameOf(parent, at, Math.min(at + kindBytes, end));
      if (kinds.size() < MAX_KINDS || kinds.containsKey(name)) {
        kinds.computeIfAbsent(name, unused -> new Kind()).count(text, at, end);
      }
    }
    for (int at = from, end; at < to && !rows.isFull(); at = end + 1) {
      end = Bytes.indexOf(text, at, to, '\n');
      long name = rows.nameOf(parent, at, Math.min(at + kindBytes, end));
      Kind kind = kinds.get(name);
      int[] ends = kind == null ? Empty.INTS : kind.ends();
      int start = at;
      for (int field = 0; field < ends.length && at + ends[field] < end; field++) {
        rows.value(name++, start, at + ends[field]);
        start = at + ends[field];
      }
      rows.value(kind == null ? ~parent : name, start, end);
      rows.endRow(Math.min(end + 1, to));
    }
  }
}
