package io.huffcodec.hadoop;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import io.huffcodec.HuffParameters;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class MemberOutputStreamTest {
  @Test
  void aSinkThatThrowsTheSameErrorOnCloseReportsIt() throws IOException {
    OutputStream sink = mock(OutputStream.class);
    IOException broken = new IOException("broken");
    doThrow(broken).when(sink).write(any(), anyInt(), anyInt());
    doThrow(broken).when(sink).close();
    OutputStream out = new MemberOutputStream(sink, HuffParameters.DEFAULT);
    assertSame(broken, assertThrows(IOException.class, out::close));
    out.close();
    verify(sink).close();
  }
}
