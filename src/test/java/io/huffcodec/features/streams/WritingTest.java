package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("streams")
class WritingTest {
  private static final byte[] DATA = Samples.mixed(50_000, 2);

  @Test
  void smallInputsAreTheBytesThatTheSpecGives() throws IOException {
    assertArrayEquals(SpecFile.start().end().toBytes(), Huff.compress(new byte[0]));
    assertArrayEquals(
        SpecFile.start().stored("hello").end().toBytes(), Huff.compress(Samples.ascii("hello")));
    assertArrayEquals(SpecFile.of(new byte[99], Wire.of(2, 99, 0)), Huff.compress(new byte[99]));
  }

  @Test
  void singleBytesAreBuffered() throws IOException {
    OutputStream sink = mock(OutputStream.class);
    OutputStream out = new HuffCompressorOutputStream(sink);
    for (byte value : DATA) {
      out.write(value);
    }
    verifyNoInteractions(sink);
  }

  @Test
  void flushingNothingWritesNothing() throws IOException {
    ByteArrayOutputStream sink = spy(new ByteArrayOutputStream());
    OutputStream out = new HuffCompressorOutputStream(sink);
    out.flush();
    verify(sink).flush();
    assertEquals(0, sink.size());
    out.write(DATA);
    out.flush();
    int size = sink.size();
    out.flush();
    assertEquals(size, sink.size());
    out.close();
    assertArrayEquals(Huff.compress(DATA), sink.toByteArray());
  }

  @Test
  void finishEndsTheMemberAndLeavesTheSinkOpen() throws IOException {
    ByteArrayOutputStream sink = spy(new ByteArrayOutputStream());
    HuffCompressorOutputStream out = new HuffCompressorOutputStream(sink);
    out.write(DATA);
    out.finish();
    out.finish();
    out.flush();
    verify(sink, never()).close();
    assertFalse(out.isClosed());
    assertThrows(IOException.class, () -> out.write(1));
    out.close();
    out.close();
    verify(sink).close();
    assertTrue(out.isClosed());
    assertThrows(IOException.class, () -> out.write(1));
    assertThrows(IOException.class, () -> out.write(DATA, 0, DATA.length));
    assertArrayEquals(DATA, Huff.decompress(sink.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void afterAFailedWriteNoEndRecordIsWritten(int threads) throws IOException {
    ByteArrayOutputStream sink = spy(new ByteArrayOutputStream());
    OutputStream out =
        new HuffCompressorOutputStream(
            sink, HuffParameters.builder().blockSize(1000).threads(threads).build());
    out.write(DATA, 0, 100);
    out.flush();
    doThrow(new IllegalStateException("full"))
        .doCallRealMethod()
        .when(sink)
        .write(any(), anyInt(), anyInt());
    assertThrows(IllegalStateException.class, () -> out.write(DATA));
    assertThrows(IOException.class, () -> out.write(1));
    assertThrows(IOException.class, out::flush);
    assertThrows(IOException.class, out::close);
    out.close();
    verify(sink).close();
    assertThrows(HuffTruncatedException.class, () -> Huff.decompress(sink.toByteArray()));
  }

  @Test
  void aSinkThatFailsAtTheEndIsStillClosedOnce() throws IOException {
    OutputStream sink = mock(OutputStream.class);
    IOException full = new IOException("full");
    doThrow(full).when(sink).write(any(), anyInt(), anyInt());
    doThrow(new IOException("close")).when(sink).close();
    OutputStream out = new HuffCompressorOutputStream(sink);
    assertSame(full, assertThrows(IOException.class, out::close));
    assertEquals(1, full.getSuppressed().length);
    out.close();
    verify(sink).close();
  }

  @Test
  void aSinkThatThrowsTheSameErrorOnCloseReportsIt() throws IOException {
    OutputStream sink = mock(OutputStream.class);
    IOException broken = new IOException("broken");
    doThrow(broken).when(sink).write(any(), anyInt(), anyInt());
    doThrow(broken).when(sink).close();
    assertSame(
        broken, assertThrows(IOException.class, new HuffCompressorOutputStream(sink)::close));
  }

  /** The superclass has no sink of its own, so each method that it adds must do without. */
  @Test
  void everyInheritedWriteMethodCompresses(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("text"), "text");
    Map<Class<?>, Object> arguments =
        Map.of(
            String.class,
            "text",
            Path.class,
            file,
            File.class,
            file.toFile(),
            byte[].class,
            Samples.ascii("text"));
    int tried = 0;
    for (java.lang.reflect.Method method : HuffCompressorOutputStream.class.getMethods()) {
      Object argument =
          method.getParameterCount() == 1 ? arguments.get(method.getParameterTypes()[0]) : null;
      if (argument != null) {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new HuffCompressorOutputStream(sink)) {
          method.invoke(out, argument);
        }
        assertArrayEquals(
            Samples.ascii("text"), Huff.decompress(sink.toByteArray()), method.getName());
        tried++;
      }
    }
    assertTrue(tried >= 2);
  }
}
