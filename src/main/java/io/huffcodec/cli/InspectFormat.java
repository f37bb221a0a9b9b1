package io.huffcodec.cli;

/** The values of {@code --format}. */
enum InspectFormat {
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

  View newView(Printer out) {
    return switch (this) {
      case TEXT, TREE -> new TextView(out, this == TREE);
      case DOT -> new DotView(out);
      case JSON -> new JsonView(out);
    };
  }
}
