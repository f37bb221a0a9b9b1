package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.DictionaryContent;
import io.huffcodec.support.bits.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The hash tables by which writers find strings in a dictionary. Each is made when a writer first
 * needs it. Any threads may share an instance.
 */
public final class DictionaryPositions {
  static final DictionaryPositions NONE = new DictionaryPositions(DictionaryContent.NONE);

  final DictionaryContent content;
  private volatile @Nullable Positions near;
  private volatile @Nullable Positions far;

  public DictionaryPositions(DictionaryContent content) {
    this.content = content;
  }

  /** Returns the positions near its end, under the hashes of both four and eight bytes. */
  Positions near() {
    Positions positions = near;
    return positions != null ? positions : hashNear();
  }

  Positions far() {
    Positions positions = far;
    return positions != null ? positions : hashFar();
  }

  private synchronized Positions hashNear() {
    if (near == null) {
      int span = Math.min(content.length, HistorySearch.NEAR_SPAN);
      Positions positions = new Positions(1);
      positions.clear(content.length - span, span, ParserSteps.tableBits(2 * span + 1, 19));
      for (int at = content.length - span; at <= content.length - Long.BYTES; at++) {
        long word = Bytes.getLong(content.bytes, at);
        positions.add(ParserSteps.hash(word, Integer.BYTES), at);
        positions.add(ParserSteps.hash(word), at);
      }
      near = positions;
    }
    return near;
  }

  private synchronized Positions hashFar() {
    far = far != null ? far : FarSearch.positionsOf(content);
    return far;
  }
}
