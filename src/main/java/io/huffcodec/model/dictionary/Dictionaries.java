package io.huffcodec.model.dictionary;

import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.model.trained.TrainedCode;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The dictionaries that a reader may use.
 *
 * @param lookup is asked for an id that is not held, and may answer null
 */
public record Dictionaries(
    List<Dictionary> held, @Nullable IntFunction<@Nullable Dictionary> lookup) {
  public static final Dictionaries NONE = new Dictionaries(List.of(), null);

  public static Dictionaries of(Dictionary only) {
    return new Dictionaries(List.of(only), null);
  }

  /** The offset is where in the input the need arose. */
  public Dictionary require(int id, long offset) throws HuffUnsupportedException {
    for (int i = 0; i < held.size(); i++) {
      if (held.get(i).id() == id) {
        return held.get(i);
      }
    }
    Dictionary found = lookup == null ? null : lookup.apply(id);
    if (found != null && found.id() == id) {
      return found;
    }
    List<Dictionary> given = found != null ? List.of(found) : held;
    String instead =
        given.size() == 1
            ? "dictionary " + TrainedCode.formatId(given.get(0).id()) + " was given"
            : given.isEmpty() ? "none was given" : "it is none of the " + given.size() + " given";
    throw new HuffUnsupportedException(
        "needs dictionary " + TrainedCode.formatId(id) + ", but " + instead, offset);
  }
}
