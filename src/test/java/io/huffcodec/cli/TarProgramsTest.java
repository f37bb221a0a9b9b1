package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks --entries and --entry with GNU tar, bsdtar and Python's tarfile on both sides. */
@DisabledOnOs(OS.WINDOWS)
class TarProgramsTest {
  private static final String PYTHON =
      "python3 -c 'import sys, tarfile; t = tarfile.open(\"all.tar\", \"w\", format=tarfile.%s);"
          + " [t.add(name) for name in sys.argv[1:]]; t.close()'";
  private static final List<String> READERS =
      List.of("tar -xf ../part.tar", "bsdtar -xf ../part.tar", "python3 -m tarfile -e ../part.tar");

  /** Every file in "a" has two hard links in "b". */
  private static final String TREE =
      """
      long=$(printf 'long%.0s' {1..40})
      mkdir a b
      seq 1000 > a/plain
      seq 500 > a/$long
      for i in {1..60}; do echo $i | dd of=a/sparse bs=16k seek=$i status=none; done
      for name in plain sparse $long; do ln a/$name b/$name; ln a/$name "b/$name too"; done
      ln -s $long b/symbolic
      touch b/empty
      chmod 4750 a/plain
      chmod 1776 a
      """;

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void needThePrograms() throws Exception {
    List.of("bsdtar", "python3").forEach(Shell::assumeInstalled);
    shell = new Shell(folder);
    assumeTrue(shell.run("tar --version").text().contains("GNU"), "GNU tar is not installed");
  }

  private Outcome huff(String... options) {
    Object[] arguments = new Object[options.length + 1];
    System.arraycopy(options, 0, arguments, 0, options.length);
    arguments[options.length] = folder.resolve("all.tar.huff");
    return Outcome.huff(arguments).assertQuietSuccess();
  }

  /** Runs a script that writes all.tar, and compares the lists of that with GNU tar's. */
  private void writeAndList(String script) throws Exception {
    shell.run(script).assertSucceeded();
    Outcome.huff(folder.resolve("all.tar")).assertQuietSuccess();
    assertEquals(shell.run("tar -tf all.tar").text(), huff("--entries").text());
    assertEquals(
        shell.run("tar -tvf all.tar").text().replaceAll(" +", " "),
        huff("--entries", "-v").text().replaceAll(" +", " "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tar --format=gnu -Scf all.tar",
        "tar --format=pax --sparse-version=0.0 -Scf all.tar",
        "tar --format=pax --sparse-version=0.1 -Scf all.tar",
        "tar --format=pax --pax-option=uname=all -Scf all.tar",
        "bsdtar -cf all.tar",
        "bsdtar --format=gnutar -cf all.tar",
        "GNU_FORMAT",
        "PAX_FORMAT"
      })
  void everyReaderExtractsAFolderOfLinksWithoutTheirTargets(String writer) throws Exception {
    writeAndList(TREE + (writer.endsWith("FORMAT") ? PYTHON.formatted(writer) : writer) + " a b");
    Files.write(folder.resolve("part.tar"), huff("-d", "--entry=b").out);
    for (String reader : READERS) {
      String script =
          """
          rm -rf out; mkdir out; cd out
          %s
          diff -r --no-dereference b ../b
          test b/sparse -ef 'b/sparse too'
          ls
          """;
      assertEquals("b\n", shell.run(script.formatted(reader)).assertSucceeded().text(), reader);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"v7", "ustar"})
  void theOldFormatsAreRead(String format) throws Exception {
    writeAndList("mkdir d; seq 9 >d/a; ln d/a b; tar -cf all.tar d b --format=" + format);
    Files.write(folder.resolve("part.tar"), huff("-d", "--entry=b").out);
    shell.run("tar -xOf part.tar b | cmp - d/a").assertQuietSuccess();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "pax"})
  void aSparseFileOf9GibStaysRight(String format) throws Exception {
    try (RandomAccessFile image = new RandomAccessFile(folder.resolve("image").toFile(), "rw")) {
      image.seek(9L << 30);
      image.writeBytes("end");
    }
    writeAndList("touch next; tar -Scf all.tar image next --format=" + format);
    Files.write(folder.resolve("part.tar"), huff("-d", "--entry=image").out);
    assertEquals(
        "end" + ((9L << 30) + 3) + "\n",
        shell.run("rm image; tar -xf part.tar; tail -c3 image; wc -c <image").text());
  }

  @Test
  void namesKeepTheirBytesAndTheirRoot() throws Exception {
    writeAndList("name=$PWD/$(printf 'n%.0s' {1..150}); touch $name; tar -Pcf all.tar $name");
    shell.run("mkdir d; echo 1 >a; ln a $'d/\\xff'; tar -cf all.tar a d --format=pax");
    Outcome.huff("-f", folder.resolve("all.tar")).assertQuietSuccess();
    Files.write(folder.resolve("part.tar"), huff("-d", "--entry=d").out);
    assertEquals("1\n", shell.run("rm -r d; tar -xf part.tar; cat $'d/\\xff'; rm -r d").text());
  }
}
