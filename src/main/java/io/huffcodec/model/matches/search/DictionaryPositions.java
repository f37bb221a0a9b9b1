package io.huffcodec.model.matches.search;

import io.huffcodec.model.matches.DictionaryContent;
import org.jspecify.annotations.Nullable;

/**
 * The hash tables by which writers find strings in a dictionary. Each is made when a writer first
 * needs it. Any threads may share an instance.
 */
public final class DictionaryPositions {
  final DictionaryContent content;
  private volatile @Nullable NearPositions near;
  private volatile @Nullable FarPositions far;

  public DictionaryPositions(DictionaryContent content) {
    this.content = content;
  }

  NearPositions near() {
    NearPositions positions = near;
    return positions != null ? positions : hashNear();
  }

  FarPositions far() {
    FarPositions positions = far;
    return positions != null ? positions : hashFar();
  }

  private synchronized NearPositions hashNear() {
    near = near != null ? near : NearPositions.of(content.bytes, content.length);
    return near;
  }

  private synchronized FarPositions hashFar() {
    far = far != null ? far : FarPositions.of(content.bytes, content.length);
    return far;
  }
}
