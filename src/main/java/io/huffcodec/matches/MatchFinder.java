package io.huffcodec.matches;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a block with one strategy, and guards against its bad luck.
 *
 * <p>On most data a more thorough search is smaller. On regular data, such as tables and logs, a
 * search can instead fall into a poor rhythm and keep it. Where literals are cheap, as digits are,
 * its further matches can cost more than they replace. There the faster strategies are run as
 * rivals, for as long as they stay close, so that a higher effort does not lose to a lower.
 */
public final class MatchFinder {
  /** On fewer bytes every effort uses one cheap search, so that frequent flushes stay fast. */
  private static final int MIN_BLOCK = 512;

  /** Data that shrinks so many times is regular. */
  private static final int REGULAR_SHRINKAGE = 14;

  /** So is data that on average goes three quarters of the way to both marks of regularity. */
  private static final double NEAR_BOTH = 1.5;

  /** For 100 literals. Digits and hexadecimal take fewer bits, and what is left of text more. */
  private static final int CHEAP_LITERAL_BITS = 480;

  /** A rival that is this much larger is out until it starts afresh. */
  private static final int RIVAL_MARGIN_PERCENT = 2;

  /** Below this size an estimate can be off by a percent, and writing both rivals costs little. */
  private static final int MIN_ESTIMATED_BITS = 8 * 4096;

  /** How small a greedy search may get on numbers, beside the fastest one. */
  private static final int LEAST_PERCENT_OF_SPARSE = 75;

  private final Strategy strategy;
  private final ToIntFunction<MatchSequences> writtenSize;
  private final List<Strategy> allRivals;
  private final List<Strategy> cheapLiteralRivals;
  private final Map<Strategy, Parser> parsers = new EnumMap<>(Strategy.class);
  private final Set<Strategy> started = EnumSet.noneOf(Strategy.class);
  private final Set<Strategy> beaten = EnumSet.noneOf(Strategy.class);
  private MatchSequences best;
  private @Nullable MatchSequences spare;
  private @Nullable Parser scout;
  private boolean isScoutStarted;
  private int blockStart;
  private int blockEnd;
  private int previousStart;

  public MatchFinder(Strategy strategy, ToIntFunction<MatchSequences> writtenSize) {
    this.strategy = strategy;
    this.writtenSize = writtenSize;
    this.allRivals = Stream.of(Strategy.values()).takeWhile(other -> other != strategy).toList();
    this.cheapLiteralRivals =
        allRivals.stream()
            .filter(other -> other.isGreedy() || strategy.constantRivals().contains(other))
            .toList();
    this.best = new MatchSequences(strategy.triesRelativeLiterals());
  }

  /** Sets the bytes that the following stretches lie in, and may copy from. */
  public void startBlock(int start, int end) {
    blockStart = start;
    blockEnd = end;
    previousStart = start;
    isScoutStarted = false;
    started.clear();
    beaten.clear();
  }

  /**
   * Parses up to 256 KiB that lie after any parsed so far. The result lasts until the next call.
   */
  public MatchSequences find(byte[] data, int start, int end) {
    if (blockEnd - blockStart < MIN_BLOCK) {
      return parse(Strategy.TWO_HASHES, data, start, end, best);
    }
    parse(strategy, data, start, end, best);
    runRivals(rivalsFor(best, end - start), data, start, end);
    return best;
  }

  /** Tells from a quick search whether {@link #find} could code the bytes in less than a size. */
  public boolean mayBeat(int size, byte[] data, int start, int end) {
    // A quick search cannot foresee relative literals, which shrink counting records many times.
    if (strategy.triesRelativeLiterals()) {
      return true;
    }
    if (scout == null) {
      scout = Strategy.SPARSE.newParser();
    }
    if (!isScoutStarted) {
      scout.startBlock(blockStart, blockEnd);
      isScoutStarted = true;
    }
    long bits = run(scout, data, start, end, best).estimatedBits();
    return bits / Byte.SIZE * LEAST_PERCENT_OF_SPARSE / 100 < size;
  }

  private List<Strategy> rivalsFor(MatchSequences found, int length) {
    if (allRivals.isEmpty() || isRegular(found, length)) {
      return allRivals;
    }
    return found.bitsOfHundredLiterals() < CHEAP_LITERAL_BITS
        ? cheapLiteralRivals
        : strategy.constantRivals();
  }

  private boolean isRegular(MatchSequences found, int length) {
    int matches = found.get(Sequence.TOKENS).position();
    int recent = matches - found.get(Sequence.OFFSET_CODES).position();
    double byOffsets = 100.0 * recent / Math.max(matches, 1) / strategy.regularRecentPercent();
    double bySize = (double) length / Math.max(found.roughSize(), 1) / REGULAR_SHRINKAGE;
    return byOffsets > 1 || bySize > 1 || (!strategy.isGreedy() && byOffsets + bySize > NEAR_BOTH);
  }

  private void runRivals(List<Strategy> rivals, byte[] data, int start, int end) {
    for (Strategy rival : allRivals) {
      if (historyStart(rival, start) > previousStart) {
        started.remove(rival);
        beaten.remove(rival);
      }
    }
    previousStart = start;
    for (Strategy rival : rivals) {
      if (beaten.contains(rival)) {
        continue;
      }
      MatchSequences other =
          spare == null ? new MatchSequences(strategy.triesRelativeLiterals()) : spare;
      long bits = parse(rival, data, start, end, other).estimatedBits();
      boolean isSmall = bits < MIN_ESTIMATED_BITS;
      boolean isFar = 100 * bits > (100 + RIVAL_MARGIN_PERCENT) * best.estimatedBits();
      // Beside a priced search, it is cheap to keep a doubtful rival and to write both.
      if (isFar && !(isSmall && strategy.isPriced())) {
        beaten.add(rival);
      }
      boolean comparesWritten = isSmall || strategy.isPriced();
      boolean wins =
          comparesWritten
              ? other.writtenSize(writtenSize) < best.writtenSize(writtenSize)
              : bits < best.estimatedBits();
      spare = wins ? best : other;
      best = wins ? other : best;
    }
  }

  /** A rival starts afresh now and then, so that it parses as it does at its own effort. */
  private int historyStart(Strategy rival, int start) {
    return start - (start - blockStart) % rival.rivalBlockSize();
  }

  private MatchSequences parse(Strategy by, byte[] data, int start, int end, MatchSequences out) {
    Parser parser = parsers.computeIfAbsent(by, Strategy::newParser);
    if (started.add(by)) {
      if (by == strategy) {
        parser.startBlock(blockStart, blockEnd);
      } else {
        int from = historyStart(by, start);
        parser.startBlock(from, from + Math.min(by.rivalBlockSize(), blockEnd - from));
      }
    }
    return run(parser, data, start, end, out);
  }

  private MatchSequences run(Parser parser, byte[] data, int start, int end, MatchSequences out) {
    out.start(data, blockStart, start, end);
    parser.parse(data, start, end, out);
    out.finish();
    return out;
  }
}
