package io.huffcodec;

/**
 * File names for huff data, in the manner of Commons Compress's {@code GzipUtils}.
 *
 * @since 1.0.0
 */
public final class HuffUtils {
  private static final String SUFFIX = ".huff";

  private HuffUtils() {}

  /**
   * Tells whether a name is something followed by {@code .huff}, in any case.
   *
   * @param fileName a file's name
   * @return whether it names a huff file
   */
  public static boolean isCompressedFileName(String fileName) {
    int stem = fileName.length() - SUFFIX.length();
    return stem > 0 && fileName.regionMatches(true, stem, SUFFIX, 0, SUFFIX.length());
  }

  /**
   * Adds the suffix.
   *
   * @param fileName a file's name
   * @return the name for its compressed form
   */
  public static String getCompressedFileName(String fileName) {
    return fileName + SUFFIX;
  }

  /**
   * Removes the suffix.
   *
   * @param fileName a file's name
   * @return the name for its content, or the same name if it is not that of a huff file
   */
  public static String getUncompressedFileName(String fileName) {
    return isCompressedFileName(fileName)
        ? fileName.substring(0, fileName.length() - SUFFIX.length())
        : fileName;
  }
}
