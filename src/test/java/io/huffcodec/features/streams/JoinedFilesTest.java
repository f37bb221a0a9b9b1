package io.huffcodec.features.streams;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("streams")
class JoinedFilesTest {
  private static final byte[] LINE = Samples.ascii("line\n");
  private static final byte[] MEMBER = SpecFile.start().stored(LINE).end().toBytes();

  interface Opening {
    InputStream open(InputStream source) throws Exception;
  }

  static List<Opening> withNoFlag() {
    return List.of(
        HuffCompressorInputStream::new,
        in -> new CompressorStreamFactory().createCompressorInputStream("huff", in),
        in -> new CompressorStreamFactory(false).createCompressorInputStream("huff", in),
        in -> new HuffCompressorStreamFactory().createCompressorInputStream(in),
        in -> new HuffCompressorStreamFactory().createCompressorInputStream("huff-3", in),
        in ->
            new HuffCompressorStreamFactory(HuffParameters.DEFAULT)
                .createCompressorInputStream(in));
  }

  @SuppressWarnings("deprecation")
  static List<Opening> withFalse() {
    return List.of(
        in -> new HuffCompressorInputStream(in, false),
        in -> new HuffCompressorStreamFactory(false).createCompressorInputStream(in),
        in -> new HuffCompressorStreamFactory().createCompressorInputStream("huff", in, false),
        in -> {
          HuffCompressorStreamFactory factory = new HuffCompressorStreamFactory();
          factory.setDecompressConcatenated(false);
          return factory.createCompressorInputStream(in);
        });
  }

  @ParameterizedTest
  @MethodSource("withNoFlag")
  void aReaderGoesOnToTheEndAndPastPadding(Opening reader) throws Exception {
    byte[] file = Arrays.copyOf(Samples.concat(MEMBER, MEMBER), 10_240);
    assertArrayEquals(
        Samples.concat(LINE, LINE), reader.open(new ByteArrayInputStream(file)).readAllBytes());
  }

  @ParameterizedTest
  @MethodSource("withNoFlag")
  void theRefusalOfTrailingDataNamesTheWayToReadOneMember(Opening reader) throws Exception {
    InputStream in = reader.open(new ByteArrayInputStream(Samples.concat(MEMBER, LINE)));
    String message = assertThrows(HuffCorruptException.class, in::readAllBytes).getMessage();
    assertTrue(message.contains("pass false to HuffCompressorInputStream"), message);
  }

  @ParameterizedTest
  @MethodSource("withFalse")
  void anExplicitFalseReadsOneMemberAndLeavesTheRest(Opening reader) throws Exception {
    InputStream source = new ByteArrayInputStream(Samples.concat(MEMBER, MEMBER));
    assertArrayEquals(LINE, reader.open(source).readAllBytes());
    assertArrayEquals(MEMBER, source.readAllBytes());
  }
}
