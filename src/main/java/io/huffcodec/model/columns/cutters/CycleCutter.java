package io.huffcodec.model.columns.cutters;

import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Cuts records of a fixed count of lines, such as FASTQ. Each line is a value.
 *
 * @param lead the first byte of every record, by which the cut recovers after a broken one
 */
record CycleCutter(int lines, byte lead) implements Cutter {
  private static final int MAX_LINES = 8;
  private static final int SAMPLE_LINES = 4 * MAX_LINES;

  /** Looks for a first byte that comes back at a fixed distance, and seldom in between. */
  static @Nullable Cutter propose(byte[] sample, int length) {
    byte[] leads = new byte[SAMPLE_LINES];
    int count = 0;
    for (int at = 0;
        count < leads.length && (at = Bytes.indexOf(sample, at, length, '\n') + 1) < length; ) {
      leads[count++] = sample[at];
    }
    for (int lines = 2; lines <= MAX_LINES && 4 * lines <= count; lines++) {
      for (int first = 0; first < lines; first++) {
        int onBeat = 0;
        int offBeat = 0;
        for (int i = first; i < count; i++) {
          boolean isOnBeat = (i - first) % lines == 0;
          onBeat += isOnBeat ? (leads[i] == leads[first] ? 1 : -count) : 0;
          offBeat += !isOnBeat && leads[i] == leads[first] ? 1 : 0;
        }
        if (onBeat > 2 * offBeat) {
          return new CycleCutter(lines, leads[first]);
        }
      }
    }
    return null;
  }

  @Override
  public void cut(RowCollector rows, long parent, int from, int to) {
    byte[] text = rows.text();
    for (int at = from, end, line = 0; at < to && !rows.isFull(); at = end + 1) {
      end = Bytes.indexOf(text, at, to, '\n');
      if (line > 0 || text[at] == lead) {
        rows.value(parent + line, at, end);
        line = (line + 1) % lines;
      }
      if (line == 0) {
        rows.endRow(Math.min(end + 1, to));
      }
    }
  }
}
