package io.huffcodec.model.dictionary;

import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.trained.TrainedCode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A reader's dictionaries. {@code lookup} is asked for an id not held, and may answer null. */
public record Dictionaries(
    List<Dictionary> held, @Nullable IntFunction<@Nullable Dictionary> lookup) {
  public static final Dictionaries NONE = new Dictionaries(List.of(), null);

  /** Finds {@code id} in {@code first}, if any, or else in these. {@code offset} is for errors. */
  public Dictionary require(Dictionary first, int id, long offset) throws HuffUnsupportedException {
    if (!first.isNone() && first.id() == id) {
      return first;
    }
    for (int i = 0; i < held.size(); i++) {
      if (held.get(i).id() == id) {
        return held.get(i);
      }
    }
    Dictionary found = lookup == null ? null : lookup.apply(id);
    if (found != null && found.id() == id) {
      return found;
    }
    List<Dictionary> given =
        found != null
            ? List.of(found)
            : Stream.concat(Stream.of(first), held.stream()).filter(one -> !one.isNone()).toList();
    String instead =
        given.size() == 1
            ? "dictionary " + TrainedCode.formatId(given.get(0).id()) + " was given"
            : given.isEmpty() ? "none was given" : "it is none of the " + given.size() + " given";
    throw new HuffUnsupportedException(
        "needs dictionary " + TrainedCode.formatId(id) + ", but " + instead, offset);
  }
}
