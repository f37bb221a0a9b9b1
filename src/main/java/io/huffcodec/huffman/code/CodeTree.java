package io.huffcodec.huffman.code;

import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.bits.Empty;
import java.util.Arrays;

/**
 * A full binary tree, held as its leaves from left to right. Their depths fix its shape: each
 * codeword is the one after its left neighbour's, cut or extended to its own depth.
 *
 * <p>Instances are refilled from table to table, so that coding allocates nothing.
 */
public final class CodeTree {
  public static final int MAX_DEPTH = 32;

  /** What the {@link #span}s of a complete code add up to. */
  public static final long CODE_SPACE = 1L << MAX_DEPTH;

  /** A label and a depth, and half as much again while the arrays grow. */
  public static final int BYTES_PER_LEAF = 5;

  private static final int[] NO_LEAVES = new int[MAX_DEPTH + 1];

  private final int[] leavesOnLevel = new int[MAX_DEPTH + 1];
  private char[] labels = Empty.CHARS;
  private byte[] depths = Empty.BYTES;
  private int size;
  private int height;
  private boolean isCanonical = true;

  /** Returns how many 32-bit strings start with a given codeword of this length. */
  public static long span(int depth) {
    return CODE_SPACE >>> depth;
  }

  /** Returns how many leaves the arrays have room for once they hold {@code leaves}. */
  public static int capacityFor(int leaves) {
    return Math.max(64, Integer.highestOneBit(leaves - 1) << 1);
  }

  public void clear() {
    System.arraycopy(NO_LEAVES, 0, leavesOnLevel, 0, NO_LEAVES.length);
    isCanonical = true;
    size = 0;
    height = 0;
  }

  public void addLeaf(int label, int depth) {
    addLeaves(1, depth);
    labels[size - 1] = (char) label;
  }

  /** Adds leaves whose labels are set later. */
  public void addLeaves(int count, int depth) {
    int newSize = size + count;
    if (newSize + Bytes.SLACK > depths.length) {
      int capacity = capacityFor(newSize);
      labels = Arrays.copyOf(labels, capacity);
      depths = Arrays.copyOf(depths, capacity + Bytes.SLACK);
    }
    Bytes.fillPast(depths, size, newSize, Bytes.eightOf(depth));
    isCanonical &= depth >= height;
    size = newSize;
    leavesOnLevel[depth] += count;
    height = Math.max(height, depth);
  }

  public void setLabel(int leaf, int label) {
    labels[leaf] = (char) label;
  }

  public int label(int leaf) {
    return labels[leaf];
  }

  public int depth(int leaf) {
    return depths[leaf];
  }

  /** Returns the count of leaves. */
  public int size() {
    return size;
  }

  /** Returns the length of the longest codeword. */
  public int height() {
    return height;
  }

  /** Tells whether the leaves of each level lie left of all deeper ones. */
  public boolean isCanonical() {
    return isCanonical;
  }

  public int leavesOnLevel(int level) {
    return leavesOnLevel[level];
  }

  /** Sets {@code first[level]} to the count of leaves above each level of the tree. */
  public void countLeavesAbove(int[] first) {
    int above = 0;
    for (int level = 1; level <= height; level++) {
      first[level] = above;
      above += leavesOnLevel[level];
    }
  }

  /** Returns each leaf's codeword, in the low {@link #depth} bits. */
  public long[] codewords() {
    long[] codewords = new long[size];
    long start = 0;
    for (int leaf = 0; leaf < size; leaf++) {
      codewords[leaf] = start >>> (MAX_DEPTH - depths[leaf]);
      start += span(depths[leaf]);
    }
    return codewords;
  }
}
