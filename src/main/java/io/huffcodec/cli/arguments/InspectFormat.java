package io.huffcodec.cli.arguments;

/** The values of {@code --format}. */
public enum InspectFormat {
  TEXT,
  TREE,
  DOT,
  JSON;

  static InspectFormat parse(String name) {
    for (InspectFormat format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "unknown format '" + name + "'; choose from text, tree, dot, json");
  }
}
