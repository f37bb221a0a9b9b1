package io.huffcodec.container.stream;

import io.huffcodec.container.frame.BlockBuffer;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.container.frame.Window;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.dictionary.Dictionary;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Lends a window to each group that is being decoded, and holds at most one for each thread. */
final class GroupWindows {
  private final DecoderSettings settings;
  private final int threads;
  private final Deque<Window> spare = new ArrayDeque<>();
  private int lent;

  // What the blocks of the latest group share.
  private Dictionary dictionary = Dictionary.NONE;
  private @Nullable Window window;
  private int reach;

  GroupWindows(DecoderSettings settings, int threads) {
    this.settings = settings;
    this.threads = threads;
  }

  /** Returns the reach of the latest group. */
  int reach() {
    return reach;
  }

  /** Tells whether a group can start while earlier ones are still being decoded. */
  boolean hasRoomFor(BlockHead first) {
    return first.reach() == 0 || (first.reach() == reach && lent < threads);
  }

  /** Starts a group. If the one before it is done, its window is taken back first. */
  void startGroup(BlockHead first, boolean isLatestDone) throws HuffException {
    if (isLatestDone) {
      takeBack(window);
    }
    if (first.reach() != reach) {
      spare.clear();
    }
    reach = first.reach();
    window = null;
    if (reach > 0) {
      ReaderMemory.claimWindow(first, settings, settings.newBudget().newPartForHistory());
      window = spare.isEmpty() ? new Window() : spare.pop();
      lent++;
    }
    dictionary = settings.dictionaryFor(first);
  }

  /** Gives a block what it shares with the latest group. */
  void join(BlockBuffer block) {
    block.join(dictionary, window);
  }

  /** Takes back the window of a group that is done, if it had one. */
  void takeBack(@Nullable Window used) {
    if (used != null) {
      spare.push(used);
      lent--;
    }
  }
}
