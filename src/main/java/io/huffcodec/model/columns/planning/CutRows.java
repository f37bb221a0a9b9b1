package io.huffcodec.model.columns.planning;

import io.huffcodec.model.columns.writing.Column;
import io.huffcodec.model.columns.writing.SliceList;
import java.util.List;

/**
 * What a cutter has made of some text.
 *
 * @param rows a column whose entries are the templates. A hole is a mark, and then two bytes that
 *     hold the index of its values plus 1
 * @param length the bytes of the text
 */
public record CutRows(Column rows, List<SliceList> values, int length) {
  public static final int HOLE_BYTES = 3;

  /** The index in a hole that stands for the byte 01 as fixed text. */
  public static final int MARK_ITSELF = -1;

  /** The index of the values for which there is no room in a column of their own. */
  public static final int SHARED = 0;
}
