package io.huffcodec.bench;

import java.util.stream.DoubleStream;

/** The averages that the suites report. */
final class Means {
  private Means() {}

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static double geometric(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }
}
