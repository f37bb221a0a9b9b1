package io.huffcodec.huffman.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector kernels share. They compile against JDK 17, so what came later is reached through
 * constant method handles, which cost nothing once compiled.
 *
 * <p>The kernels call no method of ours in their loops. One that missed being inlined would have
 * its vectors allocated on the heap, and halve the speed.
 */
final class VectorSteps {
  static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_512;
  static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_512;

  /** The bytes in a vector. */
  static final int STEP = 64;

  /**
   * {@code (indexes, low, high)}: the bytes of two vectors, by the low seven bits of each index.
   */
  static final MethodHandle PICK =
      find(ByteVector.class, "selectFrom", Vector.class, Vector.class)
          .asType(
              MethodType.methodType(
                  ByteVector.class, ByteVector.class, ByteVector.class, ByteVector.class));

  /** {@code (words, mask)}: the first words, dealt out to the lanes of the mask. */
  static final MethodHandle EXPAND = find(ShortVector.class, "expand", VectorMask.class);

  /** {@code (words, mask)}: the words of the mask, moved to the front. */
  static final MethodHandle COMPRESS = find(ShortVector.class, "compress", VectorMask.class);

  private VectorSteps() {}

  private static MethodHandle find(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(owner, name, MethodType.methodType(owner, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the vector API has no " + name, e);
    }
  }

  static byte[] indexes(IntUnaryOperator indexOf) {
    byte[] indexes = new byte[STEP];
    for (int i = 0; i < STEP; i++) {
      indexes[i] = (byte) indexOf.applyAsInt(i);
    }
    return indexes;
  }
}
