package io.huffcodec.huffman.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class KernelChoiceTest {
  @Test
  void choosesThePlainKernelsWhereRuntimeHasNoVersion() throws ReflectiveOperationException {
    Class<?> choice = new WithoutRuntimeVersion().loadClass(KernelChoice.class.getName());
    String said = (String) choice.getMethod("describe").invoke(null);
    assertTrue(said.startsWith("plain, since this runtime, like Android's, lacks"), said);
  }

  /** Loads our classes anew, with calls of {@code version()} misspelt so that they cannot link. */
  private static final class WithoutRuntimeVersion extends ClassLoader {
    WithoutRuntimeVersion() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      String file = "/" + name.replace('.', '/') + ".class";
      try (InputStream in = KernelChoice.class.getResourceAsStream(file)) {
        // A name in a class file follows its length in two bytes.
        byte[] code =
            new String(in.readAllBytes(), ISO_8859_1)
                .replace("\0\7version", "\0\7missing")
                .getBytes(ISO_8859_1);
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
