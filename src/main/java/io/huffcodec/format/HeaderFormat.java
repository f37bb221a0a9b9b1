package io.huffcodec.format;

import java.util.Arrays;
import java.util.Locale;

/**
 * A way to store a code table. Readers accept every format without being told which.
 *
 * <p>Naming a format forces Huffman coding even where storing the bytes would be smaller.
 *
 * @since 1.0.0
 */
public enum HeaderFormat {
  /** The smallest format for each table, and no table where storing is smaller. The default. */
  AUTO,
  /** A pair of child indexes for each inner node. Holds any tree. */
  CHILD_ARRAY,
  /** Each level's leaf count in a field of fixed width. Holds canonical trees. */
  SCHWARTZ_KALLICK,
  /** Each level's leaf count in unary. Holds canonical trees. */
  BASE1,
  /** Each level's leaf count in as few bits as that level needs. Holds canonical trees. */
  BASE2,
  /** Each symbol's code length and codeword. Holds any tree. */
  CODEWORDS,
  /** One bit for each node in preorder, then the labels. Holds any tree. */
  PREORDER,
  /** One bit for each node in preorder, with each label at its leaf. Holds any tree. */
  PREORDER_INLINE,
  /** The nodes in postorder, as text. Holds any tree. */
  POSTORDER,
  /** The {@link #BASE2} shape with entropy-coded labels. Holds canonical trees. */
  COMPACT;

  /**
   * Finds a format by name, ignoring case.
   *
   * @param name a name as {@link #toString} gives it
   * @return the format
   * @throws IllegalArgumentException if no format has that name
   */
  public static HeaderFormat parse(String name) {
    for (HeaderFormat format : values()) {
      if (format.toString().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "unknown header format '" + name + "'; choose from " + Arrays.toString(values()));
  }

  /** Returns the name that the spec and the command line use, such as {@code child-array}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
