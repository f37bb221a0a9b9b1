package consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** huff works as a bundle in Felix, wired to the Commons Compress bundle and without Hadoop. */
public final class OsgiConsumer {
  private OsgiConsumer() {}

  public static void main(String[] args) throws Exception {
    Framework felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    "target/felix",
                    Constants.FRAMEWORK_STORAGE_CLEAN,
                    Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
    felix.start();
    try {
      Map<String, Bundle> bundles = installClassPath(felix);
      Bundle huff = bundles.get("io.huffcodec");
      huff.start();
      check(
          exports(huff)
              .equals(List.of("io.huffcodec", "io.huffcodec.format", "io.huffcodec.hadoop")),
          "the bundle exports what the module does");

      // Reflection keeps the bundles' classes apart from their twins on the class path.
      Class<?> factory = huff.loadClass("io.huffcodec.HuffCompressorStreamFactory");
      Bundle commonsCompress = bundles.get("org.apache.commons.commons-compress");
      check(
          commonsCompress.equals(FrameworkUtil.getBundle(factory.getSuperclass())),
          "the factory extends that of the Commons Compress bundle");
      roundTrip(factory.getConstructor().newInstance());
    } finally {
      felix.stop();
      felix.waitForStop(0);
    }
  }

  private static Map<String, Bundle> installClassPath(Framework felix) throws Exception {
    Map<String, Bundle> bundles = new HashMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (jar.getFileName().toString().matches("(huff|commons)-.*\\.jar")) {
        Bundle bundle = felix.getBundleContext().installBundle(jar.toUri().toString());
        bundles.put(bundle.getSymbolicName(), bundle);
      }
    }
    return bundles;
  }

  private static List<String> exports(Bundle bundle) {
    String namespace = PackageNamespace.PACKAGE_NAMESPACE;
    return bundle.adapt(BundleWiring.class).getCapabilities(namespace).stream()
        .map(export -> (String) export.getAttributes().get(namespace))
        .sorted()
        .toList();
  }

  private static void roundTrip(Object factory) throws Exception {
    Class<?> type = factory.getClass();
    byte[] text = "go go gophers\n".repeat(1000).getBytes(UTF_8);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out =
        (OutputStream)
            type.getMethod("createCompressorOutputStream", String.class, OutputStream.class)
                .invoke(factory, "huff", sink)) {
      out.write(text);
    }
    check(sink.size() < text.length / 2, "the text shrinks");
    try (InputStream in =
        (InputStream)
            type.getMethod("createCompressorInputStream", InputStream.class)
                .invoke(factory, new ByteArrayInputStream(sink.toByteArray()))) {
      check(
          Arrays.equals(text, in.readAllBytes()),
          "the format is detected, and the text comes back");
    }
  }

  private static void check(boolean holds, String expectation) {
    if (!holds) {
      throw new AssertionError("expected that " + expectation);
    }
  }
}
