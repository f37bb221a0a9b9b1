package io.huffcodec.container.frame;

import io.huffcodec.format.HuffLimitException;

/**
 * A place where decoding can start.
 *
 * @param chain the chain over the heads before it
 * @param position where it lies in the file, counted from the start of its member or span
 * @param offset the decoded bytes before it, counted from there too
 * @param version that of its member
 */
public record IndexEntry(int chain, long position, long offset, int version) {
  /** Stands at a member's marker. */
  public static final IndexEntry FIRST = new IndexEntry(0, 0, 0, Marker.VERSION);

  /** What one takes of the heap, with its place in a growing list. */
  public static final int BYTES = 48;

  /** Takes the entries of an index, in their order. */
  public interface Sink {
    Sink NONE = entry -> {};

    void accept(IndexEntry entry) throws HuffLimitException;
  }
}
