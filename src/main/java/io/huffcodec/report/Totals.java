package io.huffcodec.report;

/** The sizes and counts of one or more files. */
public record Totals(long compressed, long decoded, long members, long blocks) {
  public Totals plus(Totals other) {
    return new Totals(
        compressed + other.compressed,
        decoded + other.decoded,
        members + other.members,
        blocks + other.blocks);
  }
}
