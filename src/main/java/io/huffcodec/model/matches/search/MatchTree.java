package io.huffcodec.model.matches.search;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;

/**
 * For each hash of four bytes, a binary search tree of the positions that have it, ordered by the
 * bytes that follow and with the latest at the root. One walk down both adds a position and meets
 * its nearest match of each length.
 */
final class MatchTree {
  /** The most bytes that are compared with a node. A match this long is taken without a contest. */
  static final int LONG_ENOUGH = 128;

  private static final int HASH_BITS = 18;

  // Matches of three bytes pay only when they are near, so a small hash table finds them.
  private static final int TRIPLE = 3;
  private static final int TRIPLE_BITS = 14;

  /** Positions are held from the block's start, so the first one cannot be found. */
  private static final int NONE = 0;

  /** The matches of the last search, by ascending length. */
  final int[] lengths;

  final int[] offsets;

  /** How many of the latest positions it holds, which is a power of two. */
  final int reach;

  private final int depth;
  private final int hashedBytes;
  private int[] roots = Empty.INTS;
  private int[] triples = Empty.INTS;

  // By position: the subtree that sorts before it, then the one that sorts after it.
  private int[] children = Empty.INTS;
  private int hashBits;
  private int tripleBits;
  private int blockStart;
  private int blockEnd;

  /** Gives the loads of {@link #fetchAhead} a use, so that the compiler keeps them. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  /**
   * Makes a tree that visits at most {@code depth} nodes for a position, and so is linear in time.
   */
  MatchTree(int depth, int hashedBytes, int reach) {
    this.reach = reach;
    this.depth = depth;
    this.hashedBytes = hashedBytes;
    this.lengths = new int[depth + 1];
    this.offsets = new int[depth + 1];
  }

  void startBlock(int start, int end) {
    blockStart = start;
    blockEnd = end;
    hashBits = ParserSteps.tableBits(end - start, HASH_BITS);
    tripleBits = ParserSteps.tableBits(end - start, TRIPLE_BITS);
    roots = ParserSteps.cleared(roots, 1 << hashBits);
    triples = ParserSteps.cleared(triples, 1 << tripleBits);
    int held = Math.min(Bytes.capacityFor(end - start), reach);
    if (children.length < 2 * held) {
      // Dropped first, so that both need not fit the heap.
      children = Empty.INTS;
      children = new int[2 * held];
    }
  }

  /** Adds a position after all those before, and returns the count of its matches. */
  int add(byte[] data, int at) {
    int[] tree = children;
    int base = blockStart;
    int position = at - base;
    int most = Math.min(LONG_ENOUGH, blockEnd - at);
    long word = Bytes.getLong(data, at);
    int found = 0;
    int longest = TRIPLE - 1;

    int index = (int) (ParserSteps.hash(word, TRIPLE) >>> -tripleBits);
    int node = triples[index];
    triples[index] = position;
    if (node != NONE && (Bytes.getInt(data, base + node) ^ (int) word) << Byte.SIZE == 0) {
      longest = ParserSteps.commonLength(data, base + node, at, at + most);
      lengths[0] = longest;
      offsets[found++] = position - node;
    }

    fetchAhead(data, at);
    index = rootSlot(data, at);
    node = roots[index];
    roots[index] = position;
    int oldest = Math.max(position - reach, NONE);
    int before = slot(position);
    int after = before + 1;
    int sharedBefore = 0;
    int sharedAfter = 0;
    for (int steps = depth; steps > 0 && node > oldest; steps--) {
      int earlier = base + node;
      int left = tree[slot(node)];
      int right = tree[slot(node) + 1];
      int length = Math.min(sharedBefore, sharedAfter);
      length += ParserSteps.commonLength(data, earlier + length, at + length, at + most);
      if (length > longest) {
        longest = length;
        lengths[found] = length;
        offsets[found++] = position - node;
      }
      if (length == most) {
        // As good as equal, so the new position takes the old one's place.
        tree[before] = left;
        tree[after] = right;
        return found;
      }
      if ((data[earlier + length] & 0xFF) < (data[at + length] & 0xFF)) {
        tree[before] = node;
        before = slot(node) + 1;
        sharedBefore = length;
        node = right;
      } else {
        tree[after] = node;
        after = slot(node);
        sharedAfter = length;
        node = left;
      }
    }
    tree[before] = NONE;
    tree[after] = NONE;
    return found;
  }

  private int slot(int position) {
    return 2 * (position & (reach - 1));
  }

  private int rootSlot(byte[] data, int at) {
    return (int) (ParserSteps.hash(Bytes.getLong(data, at), hashedBytes) >>> -hashBits);
  }

  /** Brings the tops of the next few trees into the cache, since a walk mostly waits for memory. */
  private void fetchAhead(byte[] data, int at) {
    fetched += roots[rootSlot(data, at + 2)] + fetch(data, roots[rootSlot(data, at + 1)]);
  }

  private int fetch(byte[] data, int node) {
    return children[slot(node)] + data[blockStart + node];
  }
}
