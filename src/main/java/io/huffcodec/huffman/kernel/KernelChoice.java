package io.huffcodec.huffman.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one place that chooses between the vector kernels and the plain ones. Any doubt or failure
 * silently means the plain ones. Each {@link KernelJob} then waits for its kernel to be compiled.
 */
public final class KernelChoice {
  /** Set to {@code plain}, it turns the vector kernels off; {@code eager} skips their warm-up. */
  private static final String PROPERTY = "huff.kernel";

  /** Earlier releases lack an instruction that the kernels need, or do not compile it. */
  private static final int FIRST_JDK = 24;

  private static final String MODULE = "jdk.incubator.vector";

  /** The kernels, or null for the plain ones, and the reason in words. */
  record Verdict(@Nullable Vectors vectors, String reason) {}

  /** Exempts a method from the check of Android's signatures. */
  private @interface JdkOnly {}

  private static final class Made {
    static final Verdict VERDICT = decide();
  }

  static final boolean IS_EAGER = isSetTo("eager");

  /** What rules vectors out and is quick to see, so that other JVMs spend nothing on them. */
  static final @Nullable String PLAIN_OBSTACLE = findPlainObstacle();

  private KernelChoice() {}

  /** Returns the vector kernels, or null for the plain ones. The first call may take a second. */
  static @Nullable Vectors vectors() {
    return Made.VERDICT.vectors();
  }

  /** Returns, for example, {@code plain, since huff.kernel=plain}. */
  public static String describe() {
    return (Made.VERDICT.vectors() == null ? "plain" : "vector")
        + ", since "
        + Made.VERDICT.reason();
  }

  private static Verdict decide() {
    try {
      String obstacle = findObstacle();
      return obstacle != null ? new Verdict(null, obstacle) : tested(load());
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      return new Verdict(null, "the vector kernels do not work here: " + e);
    }
  }

  static Verdict tested(Vectors vectors) {
    return SelfTest.passes(vectors)
        ? new Verdict(
            vectors, "the JDK and the processor have what they need, and a self-test passed")
        : new Verdict(null, "the vector kernels failed their self-test");
  }

  private static boolean isSetTo(String value) {
    try {
      return value.equalsIgnoreCase(System.getProperty(PROPERTY));
    } catch (SecurityException e) {
      return false;
    }
  }

  private static @Nullable String findPlainObstacle() {
    if (isSetTo("plain")) {
      return PROPERTY + " is set to plain";
    }
    try {
      return findJdkObstacle();
    } catch (LinkageError e) {
      return "this runtime, like Android's, lacks the JDK's versions and modules";
    }
  }

  @JdkOnly
  private static @Nullable String findJdkObstacle() {
    if (Runtime.version().feature() < FIRST_JDK) {
      return "vectors need JDK " + FIRST_JDK + " or later";
    }
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return "the JVM was started without --add-modules " + MODULE;
    }
    return null;
  }

  private static @Nullable String findObstacle() throws IOException, ReflectiveOperationException {
    if (PLAIN_OBSTACLE != null) {
      return PLAIN_OBSTACLE;
    }
    readVectorModule();
    if (!hasOptimisingCompiler()) {
      return "this JVM does not run HotSpot's optimising compiler";
    }
    if (preferredBits() < 512 || !processorHas("avx512_vbmi2")) {
      return "vectors need AVX-512 with VBMI2, which the JVM does not use or Linux does not report";
    }
    return null;
  }

  @JdkOnly
  private static void readVectorModule() {
    KernelChoice.class.getModule().addReads(ModuleLayer.boot().findModule(MODULE).orElseThrow());
  }

  /** Vector code that is not compiled by it runs a hundred times slower than plain code. */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").endsWith("Server VM")
        && mode.contains("mixed mode")
        && !mode.contains("emulated-client")
        && !System.getProperty("java.vm.version", "").contains("jvmci");
  }

  private static int preferredBits() throws ReflectiveOperationException {
    Class<?> shape = Class.forName(MODULE + ".VectorShape");
    return (int)
        shape.getMethod("vectorBitSize").invoke(shape.getMethod("preferredShape").invoke(null));
  }

  private static boolean processorHas(String flag) throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    if (!Files.isReadable(info)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(info, ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith("flags"))
          .limit(1)
          .anyMatch(line -> line.contains(flag));
    }
  }

  /** By name, since the class can be linked only where the module is present. */
  static Vectors load() throws ReflectiveOperationException {
    Class<?> type = Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels");
    return (Vectors) type.getDeclaredConstructor().newInstance();
  }
}
