package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.FIRST_RECENT;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.SECOND_RECENT;
import static io.huffcodec.model.matches.MatchCodes.THIRD_RECENT;

import io.huffcodec.model.matches.RecentOffsets;
import io.huffcodec.support.bits.Bits;

/**
 * The cheapest known ways from the start of a span to each position in it.
 *
 * <p>A position has two nodes: the way that ends in a match, and the way that ends in a literal.
 * With only one, a way that keeps a useful recent offset would often be lost. A node is an index
 * into one array, where its fields lie together.
 */
final class CheapestPaths {
  static final int START = 0;
  static final int UNREACHED = Integer.MAX_VALUE / 2;

  private static final int COST = 0;
  private static final int PREVIOUS = 1;
  private static final int RUN = 2;
  private static final int RECENT = 3;
  private static final int FIELDS = 8;

  private final int[] nodes;

  /** The furthest position that any way reaches. */
  private int reach;

  CheapestPaths(int positions) {
    nodes = new int[matchNode(positions + 1)];
  }

  static int matchNode(int position) {
    return 2 * FIELDS * position;
  }

  static int position(int node) {
    return node / (2 * FIELDS);
  }

  static boolean endsInMatch(int node) {
    return (node & FIELDS) == 0;
  }

  /** Returns the other node of the same position. */
  static int twin(int node) {
    return node ^ FIELDS;
  }

  int reach() {
    return reach;
  }

  int cost(int node) {
    return nodes[node + COST];
  }

  /** Returns the count of literals since the last match. */
  int run(int node) {
    return nodes[node + RUN];
  }

  int recent(int node, int source) {
    return nodes[node + RECENT + source];
  }

  void startSegment() {
    nodes[RECENT] = FIRST_RECENT;
    nodes[RECENT + 1] = SECOND_RECENT;
    nodes[RECENT + 2] = THIRD_RECENT;
  }

  /** Starts a span, with the recent offsets that {@link #carryOver} left. */
  void startSpan(int run) {
    nodes[COST] = 0;
    nodes[RUN] = run;
    nodes[twin(START) + COST] = UNREACHED;
    reach = 0;
  }

  /** Keeps a node's recent offsets for the next span. */
  void carryOver(int node) {
    System.arraycopy(nodes, node + RECENT, nodes, RECENT, NEW_OFFSET);
  }

  /** Does the same for a node and one more match. */
  void carryOver(int node, int offset) {
    follow(node, offset, START);
  }

  void offerLiteral(int from, int price) {
    reachTo(position(from) + 1);
    int cost = cost(from) + price;
    int node = twin(matchNode(position(from) + 1));
    if (cost < cost(node)) {
      nodes[node + COST] = cost;
      nodes[node + PREVIOUS] = from;
      nodes[node + RUN] = run(from) + 1;
      nodes[node + RECENT] = nodes[from + RECENT];
      nodes[node + RECENT + 1] = nodes[from + RECENT + 1];
      nodes[node + RECENT + 2] = nodes[from + RECENT + 2];
    }
  }

  /** Offers a match at each length from {@code shortest} to {@code longest}. */
  void offerMatch(
      int from, int shortest, int longest, int source, int offset, SymbolPrices prices) {
    int position = position(from);
    reachTo(position + longest);
    int cost = cost(from) + (source == NEW_OFFSET ? prices.newOffset(offset) : 0);
    int[] lengthPrices = prices.matches;
    int row = prices.row(run(from), source);
    int length = shortest;
    do {
      int total = cost + lengthPrices[row + length];
      int node = matchNode(position + length);
      if (total < nodes[node + COST]) {
        nodes[node + COST] = total;
        nodes[node + PREVIOUS] = from;
        nodes[node + RECENT] = offset;
      }
    } while (Bits.isBelow(length++, longest));
  }

  /** Completes the nodes of a position that has had all its offers, and returns the cheaper. */
  int arrive(int position) {
    int node = matchNode(position);
    if (cost(node) < UNREACHED) {
      follow(nodes[node + PREVIOUS], nodes[node + RECENT], node);
    }
    return cost(twin(node)) < cost(node) ? twin(node) : node;
  }

  /** Prepares {@link #next} for the way to a node. That takes the place of the costs along it. */
  void choose(int last) {
    for (int node = last; node != START; node = nodes[node + PREVIOUS]) {
      nodes[nodes[node + PREVIOUS] + COST] = node;
    }
  }

  int next(int node) {
    return nodes[node + COST];
  }

  private void reachTo(int position) {
    while (reach < position) {
      int node = matchNode(++reach);
      nodes[node + COST] = UNREACHED;
      nodes[twin(node) + COST] = UNREACHED;
    }
  }

  private void follow(int from, int offset, int to) {
    int r0 = nodes[from + RECENT];
    int r1 = nodes[from + RECENT + 1];
    int r2 = nodes[from + RECENT + 2];
    nodes[to + RUN] = 0;
    nodes[to + RECENT] = offset;
    nodes[to + RECENT + 1] = RecentOffsets.second(offset, r0, r1);
    nodes[to + RECENT + 2] = RecentOffsets.third(offset, r0, r1, r2);
  }
}
