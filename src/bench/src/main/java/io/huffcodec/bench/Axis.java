package io.huffcodec.bench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A chart's axis, fitted to its data. */
record Axis(double low, double high, List<Double> ticks, DoubleUnaryOperator scale) {
  /** The share of the data's range that is left free at each end, for labels. */
  private static final double MARGIN = 0.08;

  private static final int MAX_TICKS = 9;

  static Axis logarithmic(DoubleSummaryStatistics data) {
    double margin = Math.max(Math.pow(data.getMax() / data.getMin(), MARGIN), 1.5);
    double low = data.getMin() / margin;
    double high = data.getMax() * margin;
    List<Double> ticks = roundNumbers(low, high, 1, 2, 5);
    if (ticks.size() > MAX_TICKS) {
      ticks = roundNumbers(low, high, 1, 3);
    }
    return new Axis(low, high, ticks, Math::log);
  }

  static Axis linear(DoubleSummaryStatistics data) {
    double margin = Math.max((data.getMax() - data.getMin()) * MARGIN, 0.01);
    double low = Math.max(data.getMin() - margin, 0);
    double high = data.getMax() + margin;
    double step = roundNumbers((high - low) / MAX_TICKS, high, 1, 2, 5).get(0);
    List<Double> ticks = new ArrayList<>();
    for (int i = (int) Math.ceil(low / step); i * step <= high; i++) {
      ticks.add(i * step);
    }
    return new Axis(low, high, ticks, DoubleUnaryOperator.identity());
  }

  /** Returns 0 at the low end and 1 at the high end. */
  double share(double value) {
    double origin = scale.applyAsDouble(low);
    return (scale.applyAsDouble(value) - origin) / (scale.applyAsDouble(high) - origin);
  }

  private static List<Double> roundNumbers(double low, double high, int... leadingDigits) {
    List<Double> numbers = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      for (int digit : leadingDigits) {
        double number = digit * Math.pow(10, power);
        if (number >= low && number <= high) {
          numbers.add(number);
        }
      }
    }
    return numbers;
  }
}
