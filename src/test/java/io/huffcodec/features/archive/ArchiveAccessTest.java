package io.huffcodec.features.archive;

import static io.huffcodec.testing.Samples.ascii;
import static io.huffcodec.testing.TabularText.archive;
import static io.huffcodec.testing.TabularText.bytesInColumns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorStreamFactory;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.access.Salvager;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.support.report.Loss;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way to write and to read serves archive mode. */
class ArchiveAccessTest {
  private static final int BLOCK = 50_000;
  private static final byte[] DATA =
      Samples.concat(TabularText.ofEachSyntax(2500, 1).toArray(byte[][]::new));

  private static byte[] file() throws IOException {
    byte[] file = Huff.compress(DATA, archive().blockSize(BLOCK));
    assertTrue(bytesInColumns(file) > DATA.length / 2);
    return file;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8})
  void anyNumberOfThreadsGivesTheSameBytes(int threads) throws IOException {
    byte[] file = file();
    assertArrayEquals(file, Huff.compress(DATA, archive().blockSize(BLOCK).threads(threads)));
    assertArrayEquals(DATA, Huff.decompress(file, HuffParameters.builder().threads(threads)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 9})
  void reusedOneShotCallsGiveTheBytesOfAStream(int effort) throws IOException {
    HuffParameters.Builder parameters = archive().effort(effort);
    HuffCompressor compressor = new HuffCompressor(parameters.build());
    HuffDecompressor decompressor = new HuffDecompressor();
    for (int rows : new int[] {200, 700, 0, 60}) {
      for (byte[] table : TabularText.ofEachSyntax(rows, rows)) {
        byte[] file = compressor.compress(table);
        assertArrayEquals(Huff.compress(table, parameters), file);
        assertArrayEquals(table, decompressor.decompress(file));
      }
    }
  }

  @Test
  void aOneShotCallKeepsToItsRange() throws IOException {
    byte[] file = file();
    byte[] around = Samples.noise(100, 1);
    byte[] expected = Samples.concat(around, DATA, around);
    byte[] packed = new byte[DATA.length];
    int length =
        new HuffCompressor(archive().blockSize(BLOCK).build())
            .compress(expected, 100, DATA.length, packed, 0, packed.length);
    assertArrayEquals(file, Arrays.copyOf(packed, length));
    byte[] out = Samples.concat(around, new byte[DATA.length], around);
    new HuffDecompressor().decompress(file, 0, file.length, out, 100, DATA.length);
    assertArrayEquals(expected, out);
  }

  @Test
  void aChannelReadsFromAnyPosition() throws IOException {
    try (SeekableByteChannel channel = Huff.channel(file(), HuffParameters.builder())) {
      assertEquals(DATA.length, channel.size());
      for (int at : new Random(2).ints(30, 0, DATA.length - 3000).toArray()) {
        assertArrayEquals(
            Arrays.copyOfRange(DATA, at, at + 3000),
            Channels.newInputStream(channel.position(at)).readNBytes(3000));
      }
    }
  }

  @Test
  void salvageKeepsWhatPrecedesDamageAndTheMemberAfterIt() throws IOException {
    byte[] damaged = file();
    damaged[damaged.length / 2] ^= 0x21;
    List<Loss> losses = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Salvager.salvage(
        new SeekableInMemoryByteChannel(Samples.concat(damaged, file())),
        DecoderSettings.DEFAULT,
        out,
        losses::add);
    int kept = (int) losses.get(0).outputOffset();
    byte[] expected = Samples.concat(DATA, DATA);
    for (Loss loss : losses) {
      int end = (int) (loss.outputOffset() + loss.lostBytes());
      assertTrue(kept > 0 && loss.lostBytes() > 0 && end <= DATA.length, losses.toString());
      Arrays.fill(expected, (int) loss.outputOffset(), end, (byte) 0);
    }
    assertArrayEquals(expected, out.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({"huff-archive, 4", "huff-archive-2, 2", "HUFF-Archive-5, 5", "huff-archive-9, 9"})
  void bothFactoriesKnowTheNames(String name, int effort) throws Exception {
    byte[] table = ascii(TabularText.csv(400, 3));
    byte[] expected = Huff.compress(table, archive().effort(effort));
    assertEquals(table.length, bytesInColumns(expected));
    for (CompressorStreamFactory factory :
        List.of(new CompressorStreamFactory(), new HuffCompressorStreamFactory())) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = factory.createCompressorOutputStream(name, file)) {
        out.write(table);
      }
      assertArrayEquals(expected, file.toByteArray());
      InputStream source = new ByteArrayInputStream(expected);
      assertArrayEquals(table, factory.createCompressorInputStream(name, source).readAllBytes());
      assertThrows(
          CompressorException.class,
          () -> factory.createCompressorOutputStream("huff-archive-1", file));
    }
  }
}
