package io.huffcodec.docs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecCode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java in the docs, and checks their links and the spec's example. */
class ExamplesIT {
  private static final List<String> IMPORTS =
      List.of(
          "io.huffcodec",
          "io.huffcodec.format",
          "java.io",
          "java.nio",
          "java.nio.channels",
          "java.nio.file",
          "java.util",
          "org.apache.commons.compress.archivers.tar",
          "org.apache.commons.compress.compressors");

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** A page's examples run in order in one folder, and say what they print in comments. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/library.md", "docs/tars.md"})
  void javaExamplesRun(String page, @TempDir Path folder) throws Exception {
    List<String> examples = matches("(?s)```java\n(.*?)```", Files.readString(Path.of(page)));
    StringBuilder source = new StringBuilder();
    IMPORTS.forEach(name -> source.append("import ").append(name).append(".*;\n"));
    source.append("class Example { public static void main(String[] args) throws Exception {\n");
    examples.forEach(example -> source.append("{\n").append(example).append("}\n"));
    Files.writeString(folder.resolve("Example.java"), source.append("}}\n"));
    byte[] book = Samples.prose(700_000, 1);
    Files.write(folder.resolve("book.txt"), book);

    ProcessBuilder java = Processes.java("Example.java").directory(folder.toFile());
    List<String> printed = Processes.output(java, Duration.ofMinutes(2)).lines().toList();
    assertEquals(matches("// prints (.*)", source.toString()), printed);

    assertArrayEquals(book, Files.readAllBytes(folder.resolve("restored.txt")));
  }

  @Test
  void theWorkedExamplesAreTheFixtures() throws IOException {
    String spec = Files.readString(Path.of("spec", "format.md"));
    List<String> listings = matches("(?s)```hex\n(.*?)```", spec);
    List<String> names =
        List.of(
            "good-prepared.huff",
            "good-matches.huff",
            "good-differences.huff",
            "good-columns.huff",
            "dictionary-short.huff",
            "good-sorted.huff",
            "good-dealt.huff",
            "good-compact.huff");
    assertEquals(names.size(), listings.size());
    for (int i = 0; i < names.size(); i++) {
      String hex = String.join("", matches("(?m)^((?:[0-9A-F]{2} )+)", listings.get(i)));
      byte[] file = Files.readAllBytes(Fixtures.VERSION_2.resolve(names.get(i)));
      // A whole file, or a segment with a head of 17 bytes before it and an end of 6 after it.
      byte[] shown = hex.startsWith("89") ? file : Arrays.copyOfRange(file, 17, file.length - 6);
      assertArrayEquals(shown, HexFormat.of().parseHex(hex.replace(" ", "")), names.get(i));
    }

    List<String> text = SpecCode.chars("go go gophers");
    byte[] payload = SpecCode.huffman(8, text).canonical().fourStreams(text).toBytes();
    assertTrue(spec.contains(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(payload)));
  }

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    for (String folder : List.of("docs", "spec", "fixtures")) {
      try (DirectoryStream<Path> found = Files.newDirectoryStream(Path.of(folder), "*.md")) {
        found.forEach(pages::add);
      }
    }
    for (Path page : pages) {
      for (String link : matches("]\\(([^):]+)\\)", Files.readString(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertTrue(Files.exists(target), page + " links to " + link);
        assertTrue(
            parts.length == 1 || anchors(target).contains(parts[1]), page + " links to " + link);
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.*)", Files.readString(page)).stream()
        .map(
            heading ->
                heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
