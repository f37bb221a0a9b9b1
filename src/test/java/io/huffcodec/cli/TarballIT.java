package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.huffcodec.cli.arguments.Syntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.OptionSpec;

/** Unpacks the tarball in a read-only place, and uses what is in it. */
@DisabledOnOs(OS.WINDOWS)
class TarballIT {
  private static final String UNPACK =
      """
      name=$(huff -V | tr ' ' -)
      mkdir 'read only'
      tar -xzf "$PROJECT/target/$name-bin.tar.gz" -C 'read only'
      test "$(ls -A 'read only')" = "$name"
      top="$PWD/read only/$name"
      trap 'chmod -R u+w "read only"' EXIT
      chmod -R a-w 'read only'
      PATH="$top/bin:$PATH"
      unset XDG_CACHE_HOME
      """;

  @TempDir Path folder;

  private String run(String script) throws Exception {
    return new Shell(folder)
        .run(Shell.DEFINE_UNPRIVILEGED + UNPACK + script)
        .assertQuietSuccess()
        .text();
  }

  @Test
  void runsWithNowhereToWrite() throws Exception {
    String script =
        """
        export HOME=$top
        before=$(find "$top")
        echo text | $UNPRIVILEGED huff >a.huff
        $UNPRIVILEGED huffcat a.huff
        $UNPRIVILEGED unhuff a.huff
        cat a
        $UNPRIVILEGED huffgrep x a.huff
        test "$(find "$top")" = "$before"
        """;
    assertEquals("text\ntext\ntext\n", run(script));
  }

  @Test
  void keepsItsClassArchiveInTheUsersCache() throws Exception {
    run("HOME=$PWD huff -V");
    List<String> cached = Folders.names(folder.resolve(".cache/huff"));
    assertTrue(cached.size() == 1 && cached.get(0).endsWith(".jsa"), cached.toString());
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"seek=256 count=256 conv=notrunc", "seek=256 count=0"})
  void aDamagedOrCutClassArchiveDoesNoHarm(String damage) throws Exception {
    String script =
        """
        export HOME=$PWD
        echo text | huff >a.huff
        chmod u+w .cache/huff/*.jsa
        dd if=/dev/zero of="$(echo .cache/huff/*.jsa)" bs=4096 %s 2>/dev/null
        huffcat a.huff
        """;
    assertEquals("text\n", run(script.formatted(damage)));
  }

  @Test
  @Tag("slow")
  void usesNoCacheThatAnotherUserCouldChange() throws Exception {
    assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give a file away");
    // JDK 17 shares no classes of a jar whose path has a space.
    String script =
        """
        cp -Rp "$top" installed
        export HOME=$PWD/home
        try() {
          JAVA_OPTS=-Xlog:class+load installed/bin/huff -V >/dev/null 2>log
          if grep -q 'cli.Main source: shared' log; then echo "$1"; fi
        }
        mkdir home; chown 4711 home; try theirs; ls -A home
        chown 0 home; try ours
        for part in home home/.cache home/.cache/huff home/.cache/huff/*; do
          chown 4711 $part; try "their $part"; chown 0 $part
          chmod g+w $part; try "shared $part"; chmod g-w $part
        done
        chmod 1777 home/.cache/huff; try sticky; chmod 700 home/.cache/huff
        mkdir other; mv home/.cache other; ln -s ../other/.cache home; try linked
        chown 4711 other; try 'linked to theirs'
        """;
    assertEquals("ours\nlinked\n", run(script));
  }

  @Test
  @Tag("slow")
  void makesANewClassArchiveForAReleaseThatIsUnpackedOverTheOld() throws Exception {
    // With -Xshare:on, the JVM fails on an archive that was made for another jar.
    String script =
        """
        export HOME=$PWD
        cp -Rp "$top" installed
        chmod -R u+w installed
        echo older >note
        "$JAVA_HOME/bin/jar" -uf installed/lib/huff-cli.jar note
        touch -r "$top/lib/huff-cli.jar" installed/lib/huff-cli.jar
        installed/bin/huff -V >/dev/null
        cp -p "$top/lib/huff-cli.jar" installed/lib
        JAVA_OPTS='-Xshare:on -Xlog:class+load' installed/bin/huff -V 2>&1
        """;
    assertTrue(run(script).contains("io.huffcodec.cli.Main source: shared objects file"));
    assertEquals(1, Folders.names(folder.resolve(".cache/huff")).size());
  }

  @Test
  void theManPageNamesEveryOptionAndWhatElseTheCommandUses() throws Exception {
    Shell.assumeInstalled("groff");
    String page = run("groff -man -ww -Tascii -P-cbou \"$top/share/man/man1/huff.1\"");
    assertTrue(
        page.matches(
            "(?s).*\nHUFFGREP\n.*\nENVIRONMENT\n.*HUFF_EFFORT.*\nFILES\n.*~/.cache/huff.*"),
        page);
    for (OptionSpec option : Syntax.commandLine().getCommandSpec().options()) {
      for (String name : option.hidden() ? new String[0] : option.names()) {
        assertTrue(page.contains(" " + name), name);
      }
    }
  }

  @Test
  void everyLinkInTheManualLeadsToAFileInIt() throws Exception {
    Path manual = folder.resolve("manual");
    run(
        "cp -R \"$top/share/doc/huff\" manual; chmod -R u+w manual; test -f manual/docs/command-line.md");
    List<Path> pages;
    try (Stream<Path> files = Files.walk(manual)) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    int links = 0;
    for (Path page : pages) {
      Matcher link = Pattern.compile("]\\(([^)#:]+)[)#]").matcher(Files.readString(page));
      for (; link.find(); links++) {
        Path target = page.resolveSibling(link.group(1)).normalize();
        assertTrue(target.startsWith(manual) && Files.exists(target), page + " links to " + target);
      }
    }
    assertTrue(links > 0);
  }

  @Test
  void theZipHoldsTheSameWithLaunchersForWindows() throws Exception {
    String script =
        """
        "$JAVA_HOME/bin/jar" -xf "$PROJECT/target/$name-bin.zip"
        diff -r "$name" "$top"
        cat "$name"/bin/{huff,unhuff,huffcat,huffgrep}.cmd
        """;
    String launchers = run(script);
    assertTrue(launchers.contains("\\lib\\huff-cli.jar"), launchers);
    assertEquals(String.join("\r\n", launchers.lines().toList()) + "\r\n", launchers);
  }

  @Test
  void holdsTheCompletionsAndTheMagic() throws Exception {
    Shell.assumeInstalled("file");
    String script =
        """
        export HOME=$top
        $UNPRIVILEGED huff --completion | cmp - "$top/share/bash-completion/completions/huff"
        cmp "$top/share/bash-completion/completions/huff" "$top/share/zsh/site-functions/_huff"
        cmp "$top"/share/bash-completion/completions/{huff,huffgrep}
        cmp "$top"/share/man/man1/{huff,huffgrep}.1
        file -b -m "$top/share/misc/huff.magic" "$PROJECT/fixtures/v1/good-empty.huff"
        """;
    assertEquals("huff compressed data, version 1\n", run(script));
  }
}
