package io.huffcodec.huffman.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The work that has a vector kernel. That kernel is a hundred times slower than plain code until
 * the JIT has compiled it, which takes seconds. So it is used only once a {@link KernelWarmUp} on
 * another thread has brought that about, and the warm-up starts only when the program has shown
 * enough such work.
 */
public enum KernelJob {
  PACK_LANES,
  UNPACK_LANES,
  SKIP_MARKED;

  private static final long BYTES_BEFORE_WARM_UP = 4 << 20;

  /** On fewer bytes vectors gain little. */
  private static final int MIN_LENGTH = 2048;

  @SuppressWarnings("ImmutableEnumChecker") // What the JIT has compiled is state of the whole JVM.
  private final KernelGate gate = new KernelGate(BYTES_BEFORE_WARM_UP, this::warmKernels);

  /** Returns the vector kernels for this job on {@code length} bytes, or null for plain code. */
  public @Nullable Vectors vectorsFor(int length) {
    if (length < MIN_LENGTH || KernelChoice.PLAIN_OBSTACLE != null) {
      return null;
    }
    return KernelChoice.IS_EAGER ? KernelChoice.vectors() : gate.pass(length);
  }

  private @Nullable Vectors warmKernels() {
    Vectors vectors = KernelChoice.vectors();
    return vectors != null && new KernelWarmUp(vectors).getsFast(this) ? vectors : null;
  }
}
