package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Escapes;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A JSON object on one line, with its fields in the order added. */
final class JsonObject {
  private final StringJoiner fields = new StringJoiner(",");

  /** Adds a value that is JSON as it prints: a number, a boolean or another object. */
  JsonObject value(String name, Object json) {
    fields.add("\"" + name + "\":" + json);
    return this;
  }

  /** Adds a string, or nothing for null. */
  JsonObject text(String name, @Nullable Object text) {
    return text == null ? this : value(name, Escapes.json(text.toString()));
  }

  JsonObject array(String name, List<JsonObject> elements) {
    StringJoiner array = new StringJoiner(",", "[", "]");
    elements.forEach(element -> array.add(element.toString()));
    return value(name, array);
  }

  @Override
  public String toString() {
    return "{" + fields + "}";
  }
}
