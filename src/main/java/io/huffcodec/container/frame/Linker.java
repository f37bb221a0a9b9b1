package io.huffcodec.container.frame;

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
  /** A group holds up to 16 times a short reach, since each group starts with no history. */
  private static final int REACHES_IN_GROUP = 16;

  private final EncoderSettings settings;
  private final int groupSize;
  private final long mostInGroup;
  private final Window window = new Window();
  private final @Nullable HistorySearch search;

  /** What the current group can still take. */
  private long room;

  public Linker(EncoderSettings settings) {
    int reach = settings.reach();
    this.settings = settings;
    this.groupSize =
        (int)
            Math.min(
                (long) REACHES_IN_GROUP * reach, Math.max(reach, EncoderSettings.ARCHIVE_REACH));
    // Groups that end by content vary about the usual size.
    this.mostInGroup = settings.isRsyncable() ? 2L * groupSize : groupSize;
    this.search =
        settings.hasHistory() ? new HistorySearch(settings.dictionary().positions()) : null;
  }

  /** Makes the next block the first of a group. */
  public void endGroup() {
    room = 0;
  }

  /**
   * Readies a block for a {@link BodyEncoder}.
   *
   * @param isLast whether the member ends after it
   * @param isBusy whether any block before it is still to be coded
   */
  public void link(
      byte[] data, int start, int size, boolean isLast, boolean isBusy, OutgoingBlock block) {
    BlockHead head = block.head;
    head.size = size;
    if (search == null) {
      block.data = data;
      block.start = start;
      return;
    }
    head.linked = size <= room;
    room = (head.linked ? room : mostInGroup) - size;
    if (settings.isRsyncable()
        && room > 0
        && BlockCutter.endsGroup(data, start, size, mostInGroup - room, groupSize)) {
      endGroup();
    }
    // A stream codes a full block before it can know that no other follows.
    boolean isAlone = !head.linked && isLast && size < settings.blockSize();
    head.reach = isAlone ? 0 : settings.reach();
    head.hasDictionary = !settings.dictionary().isNone();
    head.dictionaryId = settings.dictionary().id();

    int at = window.append(head, head.reach, isBusy);
    System.arraycopy(data, start, window.array(), at, size);
    block.data = window.array();
    block.start = at;
    block.history = block.history == null ? new HistoryMatches() : block.history;
    search.find(block.data, at, at + size, Window.capacity(at + size, head.reach), block.history);
  }
}
