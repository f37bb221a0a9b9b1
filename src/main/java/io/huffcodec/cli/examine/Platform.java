package io.huffcodec.cli.examine;

import io.huffcodec.huffman.kernel.KernelChoice;

/** What the library has found out about the JVM and the processor. */
public final class Platform {
  private Platform() {}

  /** Says whether the vector kernels or the plain ones are in use, and why. */
  public static String kernels() {
    return KernelChoice.describe();
  }
}
