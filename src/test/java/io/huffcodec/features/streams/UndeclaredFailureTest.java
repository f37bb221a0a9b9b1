package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeoutException;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A sink or source in Kotlin or Scala can throw a checked exception that Java would not allow. */
@Tag("streams")
class UndeclaredFailureTest {
  private static final byte[] DATA = Samples.log(3000, 1);

  private final Exception failure = new TimeoutException();
  private int calls;
  private int closes;

  @SuppressWarnings("unchecked")
  private <T extends Throwable> void failTheSecondCall() throws T {
    if (++calls == 2) {
      throw (T) failure;
    }
  }

  private OutputStream output(int threads) {
    OutputStream sink =
        new ProxyOutputStream(new ByteArrayOutputStream()) {
          @Override
          protected void beforeWrite(int length) {
            failTheSecondCall();
          }

          @Override
          public void close() {
            closes++;
          }
        };
    return new HuffCompressorOutputStream(sink, HuffParameters.builder().threads(threads).build());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void nothingIsWrittenAfterIt(int threads) throws IOException {
    OutputStream out = output(threads);
    out.write(DATA);
    assertSame(failure, assertThrows(Exception.class, out::flush));
    assertSame(failure, assertThrows(IOException.class, out::close).getCause());
    assertEquals(2, calls);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aCloseThatMeetsItStillClosesTheSink(int threads) throws IOException {
    OutputStream out = output(threads);
    out.write(DATA);
    assertSame(failure, assertThrows(Exception.class, out::close));
    assertEquals(1, closes);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void nothingIsReadAfterIt(int threads) throws IOException {
    InputStream source =
        new ProxyInputStream(new ByteArrayInputStream(Huff.compress(DATA))) {
          @Override
          protected void afterRead(int count) {
            failTheSecondCall();
          }
        };
    HuffParameters parameters = HuffParameters.builder().threads(threads).build();
    try (InputStream in = new HuffCompressorInputStream(source, true, parameters)) {
      assertSame(failure, assertThrows(Exception.class, in::read));
      assertSame(failure, assertThrows(IOException.class, in::read).getCause());
    }
  }
}
