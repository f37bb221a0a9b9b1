package io.huffcodec.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One figure, as each round measured it. */
final class Rounds {
  static final int COUNT = count(5);

  private final double[] values;

  Rounds() {
    this(COUNT);
  }

  Rounds(int count) {
    values = new double[count];
  }

  /** Fixed before the run, so that no figure is picked for being good. */
  static int count(int unlessChosen) {
    return Integer.getInteger("rounds", unlessChosen);
  }

  /** Combines figures round by round. */
  static Rounds geometricMean(List<Rounds> figures) {
    Rounds mean = new Rounds(figures.get(0).values.length);
    Arrays.setAll(
        mean.values,
        round -> Means.geometric(figures.stream().mapToDouble(figure -> figure.values[round])));
    return mean;
  }

  void set(int round, double value) {
    values[round] = value;
  }

  double median() {
    return Means.median(Arrays.stream(values));
  }

  /** Divides within each round, which cancels the drift of the machine's speed. */
  double medianRatioTo(Rounds peer) {
    return Means.median(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] / peer.values[i]));
  }

  /** Formats the median, then the lowest and the highest round. */
  String withSpread(int decimals) {
    var range = Arrays.stream(values).summaryStatistics();
    return "%s [%s-%s]"
        .formatted(
            Table.fixed(median(), decimals),
            Table.fixed(range.getMin(), decimals),
            Table.fixed(range.getMax(), decimals));
  }

  String asSpeed() {
    return withSpread(median() < 1 ? 2 : median() < 100 ? 1 : 0);
  }

  /** Formats a speed with its spread, and its ratio to a peer's. */
  String versus(Rounds peer) {
    return asSpeed() + " (" + Table.fixed(medianRatioTo(peer), 2) + "x)";
  }
}
