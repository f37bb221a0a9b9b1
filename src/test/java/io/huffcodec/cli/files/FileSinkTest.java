package io.huffcodec.cli.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import io.huffcodec.cli.Folders;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class FileSinkTest {
  @TempDir Path folder;

  @Test
  void isPrivateAndNamelessUntilCommitted() throws IOException {
    Path target = folder.resolve("target");
    try (Sink sink = FileSink.create(target, Access.PRIVATE, false)) {
      sink.write(1);
      assertFalse(Files.exists(target));
      assertEquals("rw-------", Folders.mode(folder.resolve(Folders.names(folder).get(0))));
    }
    assertEquals(List.of(), Folders.names(folder));
  }

  @Test
  void sparesAFileThatAppearsMeanwhile() throws IOException {
    Path target = folder.resolve("target");
    try (Sink sink = FileSink.create(target, Access.USUAL, false)) {
      Files.writeString(target, "precious");
      assertThrows(FileException.class, () -> sink.commit(false));
    }
    assertEquals(List.of("target"), Folders.names(folder));
    assertEquals("precious", Files.readString(target));
  }

  /** Only Windows needs to be asked, so no real file would show it here. */
  @Test
  void asksForASparseFile() throws IOException {
    Path target = mock(Path.class, RETURNS_DEEP_STUBS);
    when(target.resolveSibling(anyString())).thenReturn(target);
    when(target
            .getFileSystem()
            .provider()
            .newFileChannel(any(), argThat(options -> options.contains(StandardOpenOption.SPARSE))))
        .thenThrow(new FileSystemException("sparse"));
    assertThrows(FileSystemException.class, () -> FileSink.create(target, Access.USUAL, false));
  }

  @ParameterizedTest
  @CsvSource({"rw-rw-r--, rw-r--r--", "rw-r-----, rw-------", "rw----r--, rw-------"})
  void anotherGroupGainsNothing(String sourceMode, String expected) throws IOException {
    PosixFileAttributes source = mock(PosixFileAttributes.class);
    when(source.permissions()).thenReturn(PosixFilePermissions.fromString(sourceMode));
    PosixFileAttributeView target = mock(PosixFileAttributeView.class);
    doThrow(new FileSystemException("not permitted")).when(target).setGroup(null);
    FileMetadata.copyAccess(source, target);
    verify(target).setPermissions(PosixFilePermissions.fromString(expected));
  }
}
