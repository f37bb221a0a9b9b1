package io.huffcodec.model.columns;

/** Where each column first stands in the rows, for those who inspect a file. */
final class RowLayout {
  /** The most fixed text that is reported before a column. */
  private static final int MAX_BEFORE = 128;

  /** By column, its rank from 1. The rows themselves have 0. */
  final int[] places;

  /** By column, the fixed text before it, as one char for each byte. */
  final String[] before;

  private final TemplateReader templates;
  private int placed;

  /** Takes rows whose templates have just been read. */
  RowLayout(DecodedColumn rows, TemplateReader templates, ValueStore store) {
    this.templates = templates;
    places = new int[templates.columnCount + 1];
    before = new String[places.length];
    // A template's entry is the index of its first piece, and those rise in the order of first use.
    int[] uses = new int[ColumnLimits.MAX_ENTRIES];
    for (int row = 0; row < rows.count(); row++) {
      uses[rows.sliceInRow(row, store)]++;
    }
    // A template that is used once is often a part of a row, and would give the wrong order.
    for (int leastUses = 2; leastUses > 0; leastUses--) {
      for (int piece = 0; piece < templates.pieceCount; piece++) {
        if (uses[piece] >= leastUses) {
          placeHoles(piece);
        }
      }
    }
  }

  private void placeHoles(int firstPiece) {
    for (int piece = firstPiece, column; (column = templates.columnOf(piece)) != 0; piece++) {
      if (places[column] == 0) {
        places[column] = ++placed;
        before[column] = templates.endOfText(piece, MAX_BEFORE);
      }
    }
  }
}
