package io.huffcodec.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.files.Outputs;
import io.huffcodec.cli.files.Source;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ConversionTest {
  private static final byte[] DATA = Samples.mixed(600_000, 2);

  @TempDir Path folder;
  private Path plain;
  private Path packed;

  @BeforeEach
  void writeSource() throws IOException {
    plain = Files.write(folder.resolve("a b"), DATA);
    packed = folder.resolve("a b.huff");
  }

  @Test
  void keepsTheSourceUnlessTheLastWordIsRm() throws IOException {
    Outcome.huff("--rm", "-k", plain).assertQuietSuccess();
    assertEquals(List.of("a b", "a b.huff"), Folders.names(folder));
    assertArrayEquals(DATA, Huff.decompress(Files.readAllBytes(packed)));

    Outcome.huff("-dfk", "--rm", packed).assertQuietSuccess();
    assertEquals(List.of("a b"), Folders.names(folder));
    assertArrayEquals(DATA, Files.readAllBytes(plain));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r--------", "rw-r-----", "rwxrwxrwx"})
  void keepsModeAndTimeBothWays(String mode) throws IOException {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(plain, time);
    Files.setPosixFilePermissions(plain, PosixFilePermissions.fromString(mode));
    Outcome.huff("--rm", plain).assertQuietSuccess();
    Outcome.huff("-d", packed).assertQuietSuccess();
    for (Path file : List.of(plain, packed)) {
      assertEquals(mode, Folders.mode(file));
      assertEquals(time, Files.getLastModifiedTime(file));
    }
  }

  @Test
  void overwritesOnlyWithForce() throws IOException {
    Files.writeString(packed, "precious");
    Outcome.huff("--rm", plain).assertFailed(1, packed + ": already exists");
    assertEquals("precious", Files.readString(packed));
    Outcome.huff("-f", plain).assertQuietSuccess();
    assertArrayEquals(DATA, Huff.decompress(Files.readAllBytes(packed)));
  }

  @Test
  void aLinkInTheWayIsReplacedAndNotFollowed() throws IOException {
    Path other = folder.resolve("other");
    Files.createSymbolicLink(packed, other);
    Outcome.huff(plain).assertFailed(1, "already exists");
    Files.writeString(other, "precious");
    Outcome.huff("-f", plain).assertQuietSuccess();
    assertEquals("precious", Files.readString(other));
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), plain);
    Files.createLink(packed, plain);
    for (Path output : List.of(plain, soft, packed)) {
      Outcome.huff("-f", "--rm", "-o", output, plain).assertFailed(1, "is also an input");
      Outcome.huff("-f", "--train", "-o", output, soft).assertFailed(1, "is also an input");
    }
    Outcome.huff("-f", plain).assertFailed(1, "is also an input");
    assertArrayEquals(DATA, Files.readAllBytes(plain));
  }

  @Test
  void aFailureLeavesTheOldOutputAndTheSource() throws IOException {
    byte[] whole = Huff.compress(DATA);
    Files.write(packed, Arrays.copyOf(whole, whole.length - 1));
    Files.writeString(plain, "precious");
    Outcome.huff("-df", "--rm", packed).assertFailed(1, "ends before its end record");
    assertEquals(List.of("a b", "a b.huff"), Folders.names(folder));
    assertEquals("precious", Files.readString(plain));
  }

  @Test
  void rmKeepsWhatItCannotSafelyRemove() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), plain);
    assertTrue(Outcome.huff("--rm", link).assertSucceeded().err.contains("kept"));
    assertTrue(Outcome.huff("--rm", "-c", plain).assertSucceeded().err.contains("kept"));
    Outcome.huff("--rm", "-qc", plain).assertQuietSuccess();
    assertEquals(List.of("a b", "link", "link.huff"), Folders.names(folder));
  }

  @Test
  void rmKeepsASourceThatChangedMeanwhile() throws Exception {
    Options options = Options.parse(Map.of(), "--rm", plain.toString());
    StandardStreams streams = StandardStreams.ofProcess();
    Conversion conversion =
        new Conversion(
            options,
            (source, sink) -> {
              source.transferTo(sink);
              return 0;
            },
            new Outputs(options, streams),
            new Messages(streams.err()));
    try (Source source = Source.open(plain.toString(), streams)) {
      Files.move(
          Files.write(folder.resolve("newer"), new byte[DATA.length]),
          plain,
          StandardCopyOption.ATOMIC_MOVE);
      IOException refusal = assertThrows(IOException.class, () -> conversion.run(source));
      assertTrue(refusal.getMessage().contains("changed"), refusal.getMessage());
    }
    assertArrayEquals(new byte[DATA.length], Files.readAllBytes(plain));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void rmKeepsASourceThatIsOpenForWritingUnderAnyName() throws IOException {
    Path alias = Files.createLink(folder.resolve("alias"), plain);
    try (OutputStream log = Files.newOutputStream(alias, StandardOpenOption.APPEND)) {
      Outcome.huff("-q", "--rm", plain).assertFailed(1, "kept, since a program has it open");
      assertEquals(List.of("a b", "alias"), Folders.names(folder));
      log.write('!');
    }
    try (InputStream reader = Files.newInputStream(plain)) {
      Outcome.huff("--rm", plain).assertQuietSuccess();
      assertArrayEquals(reader.readAllBytes(), Huff.decompress(Files.readAllBytes(packed)));
    }
    assertEquals(List.of("a b.huff", "alias"), Folders.names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw----"})
  void anOutputFromAPipeTakesTheModeOfTheFileThatItReplaces(String mode) throws IOException {
    Files.setPosixFilePermissions(plain, PosixFilePermissions.fromString(mode));
    Outcome.huffReading(DATA, "-f", "-o", plain).assertQuietSuccess();
    assertEquals(mode, Folders.mode(plain));
    assertArrayEquals(DATA, Huff.decompress(Files.readAllBytes(plain)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-r-----", "rw----r--", "rw-r--r--"})
  void aDictionaryIsPrivateUnlessAnyoneMayReadEachSample(String mode) throws IOException {
    Path open = Files.write(folder.resolve("open"), Samples.log(20_000, 1));
    String usual = Folders.mode(open);
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rw-r--r--"));
    Files.setPosixFilePermissions(plain, PosixFilePermissions.fromString(mode));
    Outcome.huff("--train", "--maxdict=1K", "--lines", open, plain, "-o", packed)
        .assertQuietSuccess();
    assertEquals(mode.equals("rw-r--r--") ? usual : "rw-------", Folders.mode(packed));

    Outcome.huffReading(
            Files.readAllBytes(open), "--train", "--maxdict=1K", "--lines", "-fo", packed)
        .assertQuietSuccess();
    assertEquals("rw-------", Folders.mode(packed));
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    Outcome.huff(folder.resolve("no\n\033[2Jsuch"), plain)
        .assertFailed(1, "no\\n\\x1b[2Jsuch: No such file or directory");
    assertArrayEquals(DATA, Huff.decompress(Files.readAllBytes(packed)));
  }

  @Test
  void recursionTakesOnlyFittingRegularFiles() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("x/y"));
    Files.writeString(deep.resolve("z"), "deep");
    Files.createSymbolicLink(deep.resolve("loop"), folder);
    Outcome.huff(folder).assertFailed(1, "is a directory");
    Outcome.huff("-r", "--rm", folder).assertQuietSuccess();
    Outcome.huff("-r", folder).assertQuietSuccess();
    assertEquals(List.of("loop", "z.huff"), Folders.names(deep));
    Files.writeString(deep.resolve("new"), "not compressed");
    Outcome.huff("-dr", "--rm", folder).assertQuietSuccess();
    assertEquals(List.of("loop", "new", "z"), Folders.names(deep));
    assertEquals("deep", Files.readString(deep.resolve("z")));
  }

  @Test
  void theSuffixDecidesOnlyTheOutputName() throws IOException {
    Files.write(packed, Huff.compress(DATA));
    Outcome.huff(packed).assertFailed(1, "already ends in .huff");
    Path odd = Files.move(packed, folder.resolve("odd"));
    Outcome.huff("-d", odd).assertFailed(1, "does not end in .huff");
    assertArrayEquals(DATA, Outcome.huff("-dc", odd).assertQuietSuccess().out);
  }

  @Test
  void theOutputMayHaveTheLongestName() throws IOException {
    Path longest = Files.move(plain, folder.resolve("n".repeat(250)));
    Outcome.huff("--rm", longest).assertQuietSuccess();
    assertEquals(List.of("n".repeat(250) + ".huff"), Folders.names(folder));
  }

  @Test
  void verboseCountsEachFileByItself() throws IOException {
    String sizes = DATA.length + " -> " + Huff.compress(DATA).length + " bytes";
    Outcome outcome = Outcome.huff("-1cv", plain, plain).assertSucceeded();
    assertEquals(2, outcome.err.lines().filter(line -> line.contains(sizes)).count(), outcome.err);
    assertArrayEquals(Samples.concat(DATA, DATA), Outcome.huffReading(outcome.out, "-d").out);
  }

  @Test
  void aReadErrorLeavesWhatWasReadAndNoEndRecord() {
    InputStream failing =
        new SequenceInputStream(
            new ByteArrayInputStream(DATA),
            new BrokenInputStream(() -> new IOException("bad sector")));
    Outcome outcome = Outcome.huffReading(failing, "-T1").assertFailed(1, "(stdin): bad sector");
    assertThrows(HuffTruncatedException.class, () -> Huff.decompress(outcome.out));
    assertArrayEquals(DATA, Outcome.huffReading(outcome.out, "-d").out);
  }
}
