package io.huffcodec.model.columns.cutters;

/** Columns that are kept abreast: each gets one value in every record, if need be an empty one. */
final class Siblings {
  private final NamedColumn[] members;

  /** The number of the current record, from 1. */
  private int record = 1;

  /** How many members have their value of the current record. */
  private int present;

  Siblings(NamedColumn[] members) {
    this.members = members;
  }

  /** Comes before each value of a member. Its second value in a record starts the next record. */
  void beforeValue(NamedColumn member, RowBuilder rows) {
    if (member.count() >= record) {
      if (present < members.length) {
        fillGaps(rows);
      }
      record++;
      present = 0;
    }
    present++;
  }

  private void fillGaps(RowBuilder rows) {
    for (NamedColumn member : members) {
      if (member.count() < record) {
        rows.addValue(member, rows.taken, rows.taken);
      }
    }
  }
}
