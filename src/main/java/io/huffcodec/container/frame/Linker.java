package io.huffcodec.container.frame;

import io.huffcodec.model.matches.MatchList;
import io.huffcodec.model.matches.search.HistoryMatches;
import io.huffcodec.model.matches.search.HistorySearch;
import io.huffcodec.segment.choosing.EncoderSettings;
import org.jspecify.annotations.Nullable;

/**
 * Takes a writer's blocks in their order, gives each its place in a group, and finds its matches in
 * the history. After that, blocks can be coded in any order and on any thread. With history it
 * copies each block, so the caller's bytes are free once {@link #link} returns.
 */
public final class Linker {
  /** What comes after a block. */
  public enum Sequel {
    MORE,
    FLUSH,
    END
  }

  /** A group holds up to 16 times a short reach, since each group starts with no history. */
  private static final int REACHES_IN_GROUP = 16;

  /** A block with one byte in this many copied from far back keeps its group going. */
  private static final int BYTES_FOR_A_FAR_COPY = 8;

  private final EncoderSettings settings;
  private final int groupSize;

  private @Nullable Preparer preparer;
  private final Window window = new Window();
  private @Nullable HistorySearch search;

  /** The bytes of the current group. */
  private long held;

  /** What it can still take. */
  private long room;

  public Linker(EncoderSettings settings) {
    int reach = settings.reach();
    this.settings = settings;
    this.groupSize =
        (int)
            Math.min(
                (long) REACHES_IN_GROUP * reach, Math.max(reach, EncoderSettings.ARCHIVE_REACH));
  }

  /** Makes the next block the first of a member. */
  public void startMember() {
    preparer = null;
    room = 0;
  }

  /**
   * Readies a block for a {@link BodyEncoder}.
   *
   * @param sequel what comes after it
   * @param isBusy whether any block before it is still to be coded
   */
  public void link(
      byte[] data, int start, int size, Sequel sequel, boolean isBusy, OutgoingBlock block) {
    BlockHead head = block.head;
    head.size = size;
    block.front.seek(0);
    int reach = reachFor(size, sequel);
    head.linked = reach > 0 && size <= room;
    held = (head.linked ? held : 0) + size;
    room = reach - held;
    // A stream codes a full block before it can know that no other follows.
    boolean isAlone = !head.linked && sequel == Sequel.END && size < settings.blockSize();
    head.reach = isAlone ? 0 : reach;
    if (reach == 0 && !settings.hasHistory()) {
      block.data = data;
      block.start = start;
      block.history = null;
      return;
    }

    head.hasDictionary = !settings.dictionary().isNone();
    head.dictionaryId = settings.dictionary().id();

    int at = window.append(head, head.reach, isBusy);
    System.arraycopy(data, start, window.array(), at, size);
    block.data = window.array();
    block.start = at;
    if (settings.prepares()) {
      preparer = preparer == null ? new Preparer() : preparer;
      preparer.prepare(data, start, block);
    }

    block.history = block.history == null ? new HistoryMatches() : block.history;
    search = search == null ? new HistorySearch(settings.dictionary().positions()) : search;
    search.find(block.data, at, at + size, Window.capacity(at + size, head.reach), block.history);
    if (groupSize > 0) {
      room = mostInGroup(data, start, size, block.history.matches, at) - held;
    }
  }

  /** Returns how long the group may get, given its latest block, which lies at {@code at}. */
  private long mostInGroup(byte[] data, int start, int size, MatchList repeats, int at) {
    if (settings.isRsyncable()) {
      return BlockCutter.endsGroup(data, start, size, held, groupSize) ? 0 : 2L * groupSize;
    }
    // A new group would lose the rest of a large file that is a near copy of an earlier one.
    int copied = repeats.covered(at, at + size, Integer.MAX_VALUE, groupSize / 4);
    return copied > size / BYTES_FOR_A_FAR_COPY ? 2L * groupSize : groupSize;
  }

  /** Where no history is set, blocks that flushes have cut short still see what one block would. */
  private int reachFor(int size, Sequel sequel) {
    if (settings.reach() > 0) {
      return settings.reach();
    }
    int reach = settings.reachOfFlushes();
    return size <= reach / 2 && (sequel == Sequel.FLUSH || size <= room) ? reach : 0;
  }
}
