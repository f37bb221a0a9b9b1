package io.huffcodec.huffman.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The work that has a vector kernel. That kernel is a hundred times slower than plain code until
 * the JIT has compiled it, which takes seconds. So it is used only once a {@link Drill} on another
 * thread has brought that about, and the drill starts only when the program has shown enough such
 * work.
 */
public enum Job {
  PACK_LANES,
  UNPACK_LANES,
  SKIP_MARKED;

  private static final long BYTES_BEFORE_DRILL = 4 << 20;

  /** On fewer bytes vectors gain little. */
  private static final int MIN_LENGTH = 2048;

  @SuppressWarnings("ImmutableEnumChecker") // What the JIT has compiled is state of the whole JVM.
  private final Gate gate = new Gate(BYTES_BEFORE_DRILL, this::drilledKernels);

  /**
   * Returns the vector kernels for this job on so many bytes, or null if plain code is to do it.
   */
  public @Nullable Vectors vectorsFor(int length) {
    if (length < MIN_LENGTH || !KernelChoice.mayUseVectors()) {
      return null;
    }
    return KernelChoice.isEager() ? KernelChoice.vectors() : gate.pass(length);
  }

  private @Nullable Vectors drilledKernels() {
    Vectors vectors = KernelChoice.vectors();
    return vectors != null && new Drill(vectors).getsFast(this) ? vectors : null;
  }
}
