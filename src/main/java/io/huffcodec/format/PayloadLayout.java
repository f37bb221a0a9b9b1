package io.huffcodec.format;

import java.util.Locale;

/**
 * How long runs of codewords are arranged. Readers accept every layout without being told.
 *
 * @since 1.1.0
 */
public enum PayloadLayout {
  /**
   * One stream or four, which every release reads and every JVM codes at full speed. The default.
   */
  AUTO,
  /**
   * 128 lanes for long segments. Vector instructions code them much faster, and without those they
   * are slower than the default.
   */
  LANES;

  /**
   * Finds a layout by name, ignoring case.
   *
   * @param name {@code auto} or {@code lanes}
   * @return the layout
   * @throws IllegalArgumentException if no layout has that name
   */
  public static PayloadLayout parse(String name) {
    for (PayloadLayout layout : values()) {
      if (layout.toString().equalsIgnoreCase(name)) {
        return layout;
      }
    }
    throw new IllegalArgumentException("unknown layout '" + name + "'; choose from auto, lanes");
  }

  /** Returns the name that {@link #parse} accepts. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
