package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares huffgrep on a tree of compressed files with grep on a plain tree of the same names. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GrepTest {
  @TempDir static Path trees;
  @TempDir Path folder;

  @BeforeAll
  static void writeTrees() throws Exception {
    assumeTrue(new Shell(trees).run("grep -V").text().contains("GNU"), "GNU grep is not installed");
    Map<String, String> tools = Map.of("gz", "gzip", "bz2", "bzip2", "xz", "xz", "zst", "zstd");
    int seed = 1;
    for (String name :
        List.of("a.huff", "b.gz", "c.log", "empty.huff", "old/d.bz2", "old/e.xz", "old/f.zst")) {
      byte[] plain = lines(name.startsWith("empty") ? 0 : 20_000 / seed, seed++);
      String tool = tools.get(name.substring(name.indexOf('.') + 1));
      byte[] packed = tool != null ? Tools.compress(tool, plain) : plain;
      write(trees.resolve("plain/" + name), plain);
      write(trees.resolve("packed/" + name), name.endsWith("huff") ? Huff.compress(plain) : packed);
    }
    for (String tree : List.of("plain", "packed")) {
      write(trees.resolve(tree + "/patterns"), Samples.ascii("line 77 \nline 88 \n"));
      write(trees.resolve(tree + "/globs"), Samples.ascii("*.gz\n*.xz\n"));
      write(trees.resolve(tree + "/binary"), Samples.ascii("line 77 \0\n"));
      Files.createSymbolicLink(trees.resolve(tree + "/old/link"), Path.of("../c.log"));
    }
  }

  private static byte[] lines(int count, int seed) {
    return IntStream.range(0, count)
        .mapToObj(i -> "line " + i + " of file" + seed + " -x\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  private static Path write(Path file, byte[] data) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, data);
  }

  private static Outcome huffgrep(Object... arguments) {
    return Outcome.huff(Stream.concat(Stream.of("--grep"), Stream.of(arguments)).toArray());
  }

  /** In the arguments, @ stands for the tree and % for four files of it. */
  private static List<Outcome> runBoth(String arguments) throws Exception {
    String words = arguments.replace("%", "@/b.gz @/empty.huff @/a.huff @/c.log");
    Outcome grep =
        new Shell(trees).run("set -f +B; grep " + words.replace("@", "'" + trees + "/plain'"));
    Object[] ours =
        Stream.of(words.split(" ")).map(word -> word.replace("@", trees + "/packed")).toArray();
    return List.of(grep, huffgrep(ours));
  }

  private static String asPlain(String output) {
    return output.replace(trees + "/packed", trees + "/plain");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "777 @/a.huff",
        "777 %",
        "line %",
        "absent %",
        "-H 777 @/a.huff",
        "-h 777 %",
        "-nb 777 %",
        "-c 777 %",
        "-l file2 %",
        "-L file2 %",
        "-lZ line %",
        "-q file1 %",
        "-q absent %",
        "-m2 777 %",
        "--max-count 2 777 %",
        "--max 2 777 %",
        "-m0 777 %",
        "% -ie LINE.77. -e 999",
        "-e -x -c %",
        "-c -- -x %",
        "-f @/patterns %",
        "-cf@/patterns -e 999 %",
        "-vc 7 %",
        "-oE 7{4} %",
        "-A1 7777 %",
        "-n -B 2 999 %",
        "-C0 999 %",
        "-12n 999 %",
        "-C1 file3 %",
        "-C1 -c 999 %",
        "-C1 --group-separator=== 999 %",
        "-C1 --no-group-separator 999 %",
        "--color=always 777 %",
        "--colour 777 %",
        "--binary 777 %",
        "--label=x 777 %",
        "777 @/old/d.bz2 @/old/e.xz @/old/f.zst",
        "-r 777 @/a.huff",
        "-d skip 777 @/old %",
        "--include=*.gz 777 %",
        "--include=@*.xz 777 @/old/e.xz @/b.gz",
        "--exclude=@?old[/]*z 777 @/old/e.xz @/b.gz",
        "--exclude=old[!a]e.* 777 @/old/e.xz @/b.gz",
        "--include=ld/* 777 @/old/e.xz",
        "-D skip -c 777 /dev/null %",
        "77 @/binary @/b.gz",
        "-s 777 @/missing %",
        "-qs 777 @/missing %",
        "[ %",
        "--nonsense 777 %",
        "-E *777 %"
      })
  void printsAndExitsAsGrepDoes(String arguments) throws Exception {
    List<Outcome> both = runBoth(arguments);
    assertEquals(both.get(0).err, asPlain(both.get(1).err));
    assertEquals(both.get(0).text(), asPlain(both.get(1).text()));
    assertEquals(both.get(0).exitCode, both.get(1).exitCode);
  }

  /** grep takes a folder's files in any order, and huffgrep in that of their names. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-r",
        "-R",
        "--rec",
        "-d recurse",
        "-r --include=*.huff",
        "-r --exclude [^a]*",
        "-r --include=*z --exclude=b*",
        "-r --exclude=*z --include=b*",
        "-r --include={a,b}*",
        "-r --include=[a",
        "-r --include=[]a-b[^]*",
        "-r --include=?.???",
        "-r --exclude-dir=old/",
        "-r --exclude-from=@/globs",
        "-r --include=old/*"
      })
  void searchesTheFilesThatGrepDoes(String options) throws Exception {
    List<Outcome> both = runBoth(options + " -c 777 @/");
    assertEquals(
        both.get(0).text().lines().sorted().toList(), asPlain(both.get(1).text()).lines().toList());
    assertEquals(both.get(0).exitCode, both.get(1).exitCode, both.get(1).err);
  }

  @Test
  void walksALinkedFolderInTheOrderOfNamesAndReportsADanglingLink() throws IOException {
    for (String name : List.of("d/a.b", "d/a/z", "d/a0")) {
      write(folder.resolve(name), Samples.ascii("text\n"));
    }
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("d"));
    Files.createSymbolicLink(folder.resolve("d/dangling"), Path.of("missing"));
    Path top = link.resolve("../link");
    assertEquals(
        "@/a/z\n@/a.b\n@/a0\n".replace("@", top.toString()),
        huffgrep("-rl", "text", top).assertQuietSuccess().text());
    assertTrouble(huffgrep("-Rl", "text", top), "dangling: No such file");
  }

  @Test
  void aLoopOfLinksIsWalkedOnce() throws IOException {
    Path file = write(folder.resolve("d/a"), Samples.ascii("text\n"));
    Files.createSymbolicLink(folder.resolve("d/up"), folder);
    assertEquals(file + ":text\n", huffgrep("-R", "text", folder).assertQuietSuccess().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.huff", "b.gz", "old/d.bz2", "old/e.xz", "old/f.zst"})
  void aDamagedFileGivesTwoAndTheOthersAreSearched(String name) throws IOException {
    byte[] whole = Files.readAllBytes(trees.resolve("packed/" + name));
    byte[] badMagic = whole.clone();
    badMagic[1] ^= 1;
    Path good = write(folder.resolve("good"), Samples.ascii("needle\n"));
    for (byte[] damaged :
        List.of(
            new byte[0],
            Arrays.copyOf(whole, 3),
            Arrays.copyOf(whole, whole.length - 1),
            badMagic)) {
      Path bad = write(folder.resolve(name), damaged);
      Outcome outcome = huffgrep("-s", "needle", bad, good);
      assertTrouble(outcome, bad + ": ");
      assertEquals(good + ":needle\n", outcome.text());
      assertTrouble(huffgrep("-q", "needle", bad), bad + ": ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lz4", "lzma", "compress", "snappy", "zlib", "gzip huff", "huff zstd xz bzip2"})
  void findsALineUnderAnyLayersWhateverTheName(String layers) throws Exception {
    assertEquals(
        "line 77 of file1 -x\n", huffgrep("line 77 ", wrap(layers)).assertQuietSuccess().text());
  }

  @Test
  void whatCannotBeSearchedGivesTwo() throws Exception {
    assertTrouble(huffgrep("line", wrap("gzip gzip gzip gzip gzip")), "more than 4 times");
    assertTrouble(huffgrep("line", wrap("zip")), "cannot search zip data");
    assertTrouble(huffgrep("line", wrap("zip huff")), "cannot search zip data");
  }

  /** Takes the layers from the innermost. */
  private Path wrap(String layers) throws Exception {
    byte[] data = lines(2000, 1);
    for (String tool : layers.split(" ", -1)) {
      data = tool.equals("huff") ? Huff.compress(data) : Tools.compress(tool, data);
    }
    return write(folder.resolve("wrapped"), data);
  }

  @Test
  void theLinesBeforeACutAreFound() throws IOException {
    byte[] whole = Huff.compress(lines(9000, 1), HuffParameters.builder().blockSize(1000));
    Path cut = write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2));
    Outcome outcome = huffgrep("line 77 ", cut);
    assertTrouble(outcome, cut + ": ");
    assertEquals("line 77 of file1 -x\n", outcome.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q", "-l", "-m1"})
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  void decodingStopsWhenGrepHasHadEnough(String option) throws Exception {
    byte[] member = Huff.compress(lines(1000, 1));
    InputStream endless =
        new SequenceInputStream(
            new Enumeration<InputStream>() {
              @Override
              public boolean hasMoreElements() {
                return true;
              }

              @Override
              public InputStream nextElement() {
                return new ByteArrayInputStream(member);
              }
            });
    Outcome outcome = Outcome.huffReading(endless, "--grep", option, "line");
    assertEquals(
        new Shell(trees).run("grep " + option + " line <plain/a.huff").text(),
        outcome.assertQuietSuccess().text());
  }

  @Test
  void noShellSeesNamesOrPatterns() throws IOException {
    String text = "$(touch " + folder + "/RAN); 'a\" & | \\ `x`";
    Path file =
        write(folder.resolve("$(x) 'a\" & |\n\\1.huff"), Huff.compress(text.getBytes(UTF_8)));
    assertEquals(file + ":" + text + "\n", huffgrep("-HF", text, file).assertQuietSuccess().text());
    assertFalse(Files.exists(folder.resolve("RAN")));
  }

  @Test
  void takesADictionaryAndLimits() throws IOException {
    Path old = write(folder.resolve("old"), lines(500, 1));
    Path file = write(folder.resolve("new"), Outcome.huffReading(lines(600, 1), "-D", old).out);
    assertEquals("600\n", huffgrep("-c", "line", "--dictionary", old, "--threads=1", file).text());
    assertTrouble(huffgrep("absent", file), "dictionary");
    assertTrouble(huffgrep("absent", "--dictionary=" + old, "--output-limit=9", file), "limit");
  }

  @Test
  void badArgumentsGiveTwo() {
    assertTrouble(huffgrep(), "no pattern");
    assertTrouble(huffgrep("a", "-m"), "-m needs a value");
    assertTrouble(huffgrep("a", folder), "is a directory");
    assertTrouble(huffgrep("a", folder.resolve("missing")), "No such file");
    assertTrouble(huffgrep("-f", folder.resolve("missing")), "missing: No such file");
    assertTrouble(huffgrep("a", "--include=[z-a]"), "not a valid pattern");
    assertTrouble(huffgrep("a", "--include=[[:digit:]]"), "not classes");
    assertTrouble(huffgrep("caf\uFFFD"), "pass it with -f");
  }

  private static void assertTrouble(Outcome outcome, String reason) {
    assertEquals(2, outcome.exitCode, outcome.err);
    assertEquals(1, outcome.err.lines().count(), outcome.err);
    assertTrue(outcome.err.startsWith("huffgrep: ") && outcome.err.contains(reason), outcome.err);
  }
}
