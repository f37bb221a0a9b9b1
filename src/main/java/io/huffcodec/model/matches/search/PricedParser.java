package io.huffcodec.model.matches.search;

import static io.huffcodec.model.matches.MatchCodes.MIN_LENGTH;
import static io.huffcodec.model.matches.MatchCodes.NEW_OFFSET;
import static io.huffcodec.model.matches.MatchCodes.THIRD_RECENT;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.model.matches.RecentOffsets;
import io.huffcodec.support.bits.Bytes;

/**
 * Finds the cheapest path through a span of up to a few thousand bytes at a time, with every
 * literal and match priced by the code lengths that the path so far suggests.
 */
final class PricedParser implements Parser {
  private static final int MAX_SPAN = 4096;
  private static final int HISTORY_BITS = 22;

  /** The literals that a span goes on for, in case a recent offset then matches again. */
  private static final int LINGER = 4;

  // The bytes between updates of the prices, which come sooner at the start of a block.
  private static final int FIRST_UPDATE = 256;
  private static final int UPDATE = 2048;

  // Of a very long match, only the first HEAD and the last TAIL positions enter the tree.
  private static final int HEAD = 8;
  private static final int TAIL = 24;

  /** The dearer node of a position is followed if it is within this of the cheaper. */
  private static final int TWIN_MARGIN = 12 * SymbolPrices.BIT;

  /** Nothing is offered from a position if the next is reached for at most this much more. */
  private static final int IDLE_MARGIN = SymbolPrices.BIT / 2;

  private final MatchTree tree;
  private final int treeGap;
  private final SymbolPrices prices = new SymbolPrices();
  private final CheapestPaths paths = new CheapestPaths(MAX_SPAN + MatchTree.LONG_ENOUGH);

  /** What lies before the block, or has left the tree. */
  private final Positions history = new Positions(4);

  private int origin;

  /** The first position that is not in the history. */
  private int historyEnd;

  private int blockStart;
  private boolean hasPrices;

  /** Where the literals that are not yet emitted start. */
  private int anchor;

  /** The first position that is not yet in the tree. */
  private int unseen;

  // A match that is long enough to end the span, and the node that it starts from.
  private int longLength;
  private int longOffset;
  private int longNode;

  /** A position inside a match stays out of the tree if over {@code treeGap} bytes follow. */
  PricedParser(MatchTree tree, int treeGap) {
    this.tree = tree;
    this.treeGap = treeGap;
  }

  @Override
  public void startBlock(byte[] data, int origin, int start, int end) {
    this.origin = origin;
    historyEnd = origin;
    int most = Math.max(start, end - tree.reach) - origin;
    if (most > 0) {
      history.clear(origin, most, ParserSteps.tableBits(most, HISTORY_BITS));
    }
    blockStart = start;
    tree.startBlock(start, end);
    hasPrices = false;
  }

  @Override
  public void parse(byte[] data, int from, int to, MatchList out) {
    if (!hasPrices) {
      prices.reset(data, from, to);
      hasPrices = true;
    }
    int leftTree = Math.max(blockStart, to - tree.reach);
    history.addAll(data, historyEnd, leftTree, 1, Long.BYTES);
    historyEnd = Math.max(historyEnd, leftTree);
    int limit = to - ParserSteps.MARGIN;
    anchor = from;
    unseen = from;
    paths.startSegment();
    int priced = from;
    for (int at = Math.max(from, blockStart + THIRD_RECENT); at < limit; ) {
      // Without a new match there is nothing to learn.
      if (anchor - priced >= Math.min(UPDATE, FIRST_UPDATE + (at - blockStart) / 4)) {
        prices.update();
        priced = anchor;
      }
      int last = searchSpan(data, at, Math.min(MAX_SPAN, limit - at), to);
      emitPath(data, at, last, out);
      at = endSpan(data, at + CheapestPaths.position(last), last, limit, out);
    }
  }

  /** Returns the node where the span ends. No match starts at {@code most} or later. */
  private int searchSpan(byte[] data, int start, int most, int to) {
    while (unseen < start) {
      tree.add(data, unseen++);
    }
    paths.startSpan(start - anchor);
    longLength = 0;
    int node = CheapestPaths.START;
    int i = 0;
    do {
      visit(data, start + i, node, to);
      unseen++;
      if (longLength > 0) {
        return longNode;
      }
      node = paths.arrive(++i);
    } while (i < most && (i < paths.reach() || isNearMatch(node)));
    return i < paths.reach() ? paths.arrive(paths.reach()) : node;
  }

  private boolean isNearMatch(int node) {
    return paths.run(node) < LINGER
        || paths.cost(CheapestPaths.matchNode(CheapestPaths.position(node)))
            < CheapestPaths.UNREACHED;
  }

  /** Offers every way on from a position, given its cheaper node. */
  private void visit(byte[] data, int at, int node, int to) {
    int ahead = paths.reach() - CheapestPaths.position(node);
    int nextMatch = CheapestPaths.matchNode(CheapestPaths.position(node) + 1);
    if (ahead > 1 && paths.cost(nextMatch) <= paths.cost(node) + IDLE_MARGIN) {
      if (ahead <= treeGap || !CheapestPaths.endsInMatch(node)) {
        tree.add(data, at);
      }
      return;
    }
    int found = tree.add(data, at);
    int covered = offerFound(data, at, node, to, found, offerCheap(data, at, node, to));
    if (origin < historyEnd && longLength == 0) {
      offerHistory(data, at, node, to, covered);
    }
    if (paths.cost(CheapestPaths.twin(node)) < paths.cost(node) + TWIN_MARGIN) {
      offerCheap(data, at, CheapestPaths.twin(node), to);
    }
  }

  /** Offers a literal and the recent offsets, and returns the length that those cover. */
  private int offerCheap(byte[] data, int at, int node, int to) {
    int run = paths.run(node);
    int base = data[at - paths.recent(node, 0)];
    paths.offerLiteral(node, prices.literal(data[at], base) + prices.longerRun(run));
    int longest = MIN_LENGTH;
    char pair = Bytes.getChar(data, at);
    // Straight after a match, its own offset would only make it longer.
    for (int source = run == 0 && node != CheapestPaths.START ? 1 : 0;
        source < NEW_OFFSET;
        source++) {
      int offset = paths.recent(node, source);
      if (Bytes.getChar(data, at - offset) == pair) {
        int length = ParserSteps.commonLength(data, at - offset, at, to);
        if (length < MatchTree.LONG_ENOUGH) {
          paths.offerMatch(node, MIN_LENGTH, length, source, offset, prices);
        } else if (length > longLength) {
          holdLong(length, offset, node);
        }
        longest = Math.max(longest, length);
      }
    }
    return longest;
  }

  /** Offers what the tree has found beyond the length that is covered, and returns the new one. */
  private int offerFound(byte[] data, int at, int node, int to, int found, int covered) {
    if (found > 0 && tree.lengths[found - 1] == MatchTree.LONG_ENOUGH) {
      int offset = tree.offsets[found - 1];
      int length = ParserSteps.commonLength(data, at - offset, at, to);
      // A recent offset is worth a couple of bytes.
      if (length > longLength + 2) {
        holdLong(length, offset, node);
      }
      return length;
    }
    int longest = covered;
    for (int i = 0; i < found; i++) {
      int length = Math.min(tree.lengths[i], to - at);
      if (length > longest) {
        paths.offerMatch(node, longest + 1, length, NEW_OFFSET, tree.offsets[i], prices);
        longest = length;
      }
    }
    return longest;
  }

  /** Offers the longest match from beyond the tree. */
  private void offerHistory(byte[] data, int at, int node, int to, int covered) {
    long hash = ParserSteps.hash(Bytes.getLong(data, at));
    int bucket = history.bucket(hash);
    int longest = covered;
    int offset = 0;
    for (int hits = history.hits(hash); hits != 0; hits &= hits - 1) {
      int earlier = history.position(bucket + Integer.numberOfTrailingZeros(hits));
      int length = ParserSteps.commonLength(data, earlier, at, to);
      offset = length > longest ? at - earlier : offset;
      longest = Math.max(longest, length);
    }
    if (offset > 0 && longest >= MatchTree.LONG_ENOUGH) {
      holdLong(longest, offset, node);
    } else if (offset > 0) {
      paths.offerMatch(node, covered + 1, longest, NEW_OFFSET, offset, prices);
    }
  }

  private void holdLong(int length, int offset, int node) {
    longLength = length;
    longOffset = offset;
    longNode = node;
  }

  /** Returns where the next span starts. */
  private int endSpan(byte[] data, int at, int last, int limit, MatchList out) {
    if (longLength > 0) {
      emit(data, at, longLength, longOffset, last, out);
      paths.carryOver(last, longOffset);
      if (anchor < limit && anchor - unseen > HEAD + TAIL) {
        for (int i = 0; i < HEAD; i++) {
          tree.add(data, unseen + i);
        }
        unseen = anchor - TAIL;
      }
      return anchor;
    }
    paths.carryOver(last);
    if (at - anchor < ParserSteps.PATIENCE || at >= limit) {
      return at;
    }
    unseen = at + ParserSteps.leap(Bytes.getLong(data, at - 1), at - anchor);
    return unseen;
  }

  private void emitPath(byte[] data, int start, int last, MatchList out) {
    paths.choose(last);
    for (int node = CheapestPaths.START, next; node != last; node = next) {
      next = paths.next(node);
      if (CheapestPaths.endsInMatch(next)) {
        int length = CheapestPaths.position(next) - CheapestPaths.position(node);
        emit(data, start + CheapestPaths.position(node), length, paths.recent(next, 0), node, out);
      }
    }
  }

  private void emit(byte[] data, int at, int length, int offset, int node, MatchList out) {
    int latest = paths.recent(node, 0);
    int source = RecentOffsets.source(offset, latest, paths.recent(node, 1), paths.recent(node, 2));
    for (int literal = Math.max(anchor, blockStart + 1); literal < at; literal++) {
      prices.countLiteral(data[literal], data[literal - latest]);
    }
    prices.countMatch(at - anchor, length, source, offset);
    out.add(at, at + length, offset);
    anchor = at + length;
  }
}
