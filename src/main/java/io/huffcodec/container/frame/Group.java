package io.huffcodec.container.frame;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.support.bits.Bytes;

/**
 * What the blocks of a group share while they are read: the window and the dictionary. Every reader
 * brings its blocks here in their order, on one thread, so all accept the same files. An instance
 * may serve one group after another, if they have the same reach.
 */
public final class Group {
  private final DecoderSettings settings;
  private final int reach;

  /** How long the memory limit lets the window get. */
  private final int mostLength;

  private final Window window = new Window();
  private Dictionary dictionary = Dictionary.NONE;
  private int binding;

  public Group(DecoderSettings settings, int reach) {
    this.settings = settings;
    this.reach = reach;
    this.mostLength = Math.min(reach, ReaderMemory.longestWindow(settings));
  }

  public int reach() {
    return reach;
  }

  /** Returns the bytes that the window takes now. */
  public int windowBytes() {
    return window.array().length;
  }

  /**
   * Returns the most bytes that the window takes while a block joins, or refuses a block that would
   * make it outgrow the limit.
   */
  public long bytesToJoin(BlockHead head) throws HuffLimitException {
    if (reach == 0 || !window.mustGrowFor(head)) {
      return windowBytes();
    }
    int length = window.lengthWith(head);
    ReaderMemory.requireWindow(length, reach, head.position, 0, settings);
    long old = head.linked ? windowBytes() : 0;
    return old + Window.capacity(length, mostLength) + Bytes.SLACK;
  }

  /** Tells whether the blocks before this one must have been decoded and used before it joins. */
  public boolean isDisturbedBy(BlockHead head) {
    return reach > 0 && (window.mustGrowFor(head) || window.isCutBy(head));
  }

  /** Gives a block, for which {@link #bytesToJoin} has passed, its dictionary and its place. */
  public void join(BlockBuffer block) throws HuffException {
    BlockHead head = block.head();
    if (!head.linked) {
      dictionary = settings.dictionaryFor(head);
      binding = head.isBound ? dictionary.binding() : 0;
    } else if (reach == 0) {
      throw new HuffCorruptException("linked block has lost its group", head.position);
    }
    block.useDictionary(dictionary, binding);
    if (reach > 0) {
      int start = window.append(head, mostLength, false);
      // Only an oversize body can be refused beside a window of the usual length. It is charged for
      // the longest, since the array may or may not have grown for an earlier group.
      long charged = head.isOversize() ? mostLength + Bytes.SLACK : windowBytes();
      block.useWindow(window.array(), start, charged);
    }
  }
}
