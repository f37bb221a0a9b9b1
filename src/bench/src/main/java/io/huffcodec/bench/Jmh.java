package io.huffcodec.bench;

import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark method in a JVM of its own. */
final class Jmh {
  private static final int WARM_UPS = Integer.getInteger("warmups", 12);
  private static final int ITERATIONS = Integer.getInteger("iterations", 8);
  private static final TimeValue ITERATION = TimeValue.milliseconds(100);

  private Jmh() {}

  /** Returns the calls a second of the median iteration. */
  static double medianRate(Class<?> benchmark, String method, Map<String, ?> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName() + "." + method + "$")
            .forks(1)
            .jvmArgs(JvmFlags.forChild().toArray(String[]::new))
            .warmupIterations(WARM_UPS)
            .warmupTime(ITERATION)
            .measurementIterations(ITERATIONS)
            .measurementTime(ITERATION)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException(method + " failed for " + parameters, e);
    }
  }
}
