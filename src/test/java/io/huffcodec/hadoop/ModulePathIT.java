package io.huffcodec.hadoop;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps that docs/hadoop.md gives for huff on the module path, and the need for each. */
class ModulePathIT {
  private static final String ADD_READS = "--add-reads=io.huffcodec=ALL-UNNAMED";
  private static final String LISTED = "-Dcodecs=io.huffcodec.hadoop.HuffCodec";

  /** Source text, because a class of this package could be loaded from the module alone. */
  private static final String PROBE =
      """
      import org.apache.hadoop.conf.Configuration;
      import org.apache.hadoop.io.compress.CompressionCodecFactory;

      class Probe {
        public static void main(String[] arguments) {
          var configuration = new Configuration(false);
          configuration.set("io.compression.codecs", System.getProperty("codecs", ""));
          var factory = new CompressionCodecFactory(configuration);
          System.out.print("gzip=" + (factory.getCodecByName("gzip") != null));
          System.out.println(" huff=" + (factory.getCodecByName("huff") != null));
        }
      }
      """;

  @Test
  void withoutTheFlagTheFactoryFails(@TempDir Path folder) throws Exception {
    assertPrints("java.lang.IllegalAccessError", folder);
  }

  @Test
  void theFlagAloneRestoresTheOtherCodecs(@TempDir Path folder) throws Exception {
    assertPrints("gzip=true huff=false", folder, ADD_READS);
  }

  @Test
  void withTheFlagAListedCodecIsFound(@TempDir Path folder) throws Exception {
    assertPrints("gzip=true huff=true", folder, ADD_READS, LISTED);
  }

  private static void assertPrints(String expected, Path folder, String... options)
      throws IOException, InterruptedException {
    Path probe = Files.writeString(folder.resolve("Probe.java"), PROBE);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("--module-path", modulePath(), "--add-modules", "io.huffcodec"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), probe.toString()));
    Path log = folder.resolve("output");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertTrue(output.contains(expected), output);
  }

  private static String modulePath() {
    String huff = HuffCodec.class.getProtectionDomain().getCodeSource().getLocation().toString();
    Stream<String> commons =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*commons-(compress|io|lang3|codec)-[0-9.]+jar"));
    return Stream.concat(Stream.of(Path.of(URI.create(huff)).toString()), commons)
        .collect(joining(File.pathSeparator));
  }
}
