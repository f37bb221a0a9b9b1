package io.huffcodec.support.report;

/**
 * The sizes and counts of one or more files.
 *
 * @param padding the zeros after the last member, which {@code compressed} leaves out
 */
public record Totals(long compressed, long decoded, long members, long blocks, long padding) {
  public Totals plus(Totals other) {
    return new Totals(
        compressed + other.compressed,
        decoded + other.decoded,
        members + other.members,
        blocks + other.blocks,
        padding + other.padding);
  }
}
