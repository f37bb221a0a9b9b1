package io.huffcodec.features.oneshot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IOSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No call of a compressor or decompressor changes the answer of another. */
@Tag("streams")
class ReuseTest {
  private static final HuffParameters ONE_MIB =
      HuffParameters.builder().memoryLimitKiB(1024).build();

  private final ByteBuffer target = ByteBuffer.allocate(8 << 20);

  @Test
  void aResultNearTheLimitIsGivenEveryTime() throws IOException {
    byte[] book = Samples.prose(770_000, 1);
    byte[] member = Huff.compress(book);
    HuffDecompressor reused = new HuffDecompressor(ONE_MIB);
    assertArrayEquals(book, reused.decompress(member));
    assertArrayEquals(book, reused.decompress(member));
  }

  @Test
  void theClaimOfACutMessageIsNotKept() throws IOException {
    byte[] large =
        Huff.compress(Samples.noise(500_000, 1), HuffParameters.builder().blockSize(1 << 20));
    byte[] book = Samples.prose(770_000, 1);
    HuffDecompressor reused = new HuffDecompressor(ONE_MIB);
    assertThrows(
        HuffException.class, () -> reused.decompress(ByteBuffer.wrap(large, 0, 24), target));
    assertArrayEquals(book, reused.decompress(Huff.compress(book)));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 40, 300, 1024, -1})
  void anyHistoryGivesTheAnswersOfANewDecompressor(int limitKib) throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (Path path : Fixtures.matching("*.huff")) {
      files.add(Files.readAllBytes(path));
    }
    for (int length = 1000; length < 1_000_000; length *= 3) {
      for (byte[] data : List.of(Samples.noise(length, 1), Samples.log(length, 1))) {
        files.add(Huff.compress(data));
        files.add(Huff.compress(data, HuffParameters.builder().effort(3)));
      }
    }
    HuffParameters parameters =
        HuffParameters.builder()
            .table(Fixtures.table())
            .dictionaries(Fixtures.dictionaries())
            .memoryLimitKiB(limitKib)
            .build();
    HuffDecompressor reused = new HuffDecompressor(parameters);
    Collections.shuffle(files, new Random(limitKib));
    for (byte[] file : files) {
      for (IOFunction<HuffDecompressor, ByteBuffer> way : waysToRead(file)) {
        assertEquals(
            verdict(() -> way.apply(new HuffDecompressor(parameters))),
            verdict(() -> way.apply(reused)));
      }
    }
  }

  private List<IOFunction<HuffDecompressor, ByteBuffer>> waysToRead(byte[] file) {
    ByteBuffer view = ByteBuffer.wrap(file).asReadOnlyBuffer();
    return List.of(
        reader -> target.slice(0, reader.decompress(view.clear(), target.clear())),
        reader -> ByteBuffer.wrap(reader.decompress(file)));
  }

  private static String verdict(IOSupplier<ByteBuffer> reading) {
    try {
      ByteBuffer bytes = reading.get();
      return bytes.remaining() + " bytes with hash " + bytes.hashCode();
    } catch (IOException refusal) {
      return refusal.toString();
    }
  }

  @Test
  void scratchSpaceIsKeptUnderAMemoryLimitToo() throws IOException {
    ByteBuffer member =
        ByteBuffer.wrap(Huff.compress(Samples.prose(700_000, 1))).asReadOnlyBuffer();
    HuffDecompressor reused = new HuffDecompressor(ONE_MIB);
    assertTrue(
        Allocations.onceWarm(() -> reused.decompress(member.clear(), target.clear())) < 1000);
  }

  @Test
  void twoThreadsGetTheirOwnBytesOrARefusal() throws Exception {
    List<byte[]> data = List.of(Samples.prose(50_000, 1), Samples.log(50_000, 2));
    List<byte[]> members = List.of(Huff.compress(data.get(0)), Huff.compress(data.get(1)));
    collide(new HuffCompressor()::compress, data, members);
    collide(new HuffDecompressor()::decompress, members, data);
  }

  /** Calls from two threads until enough calls have met, and then from this one alone. */
  private static void collide(
      IOFunction<byte[], byte[]> coder, List<byte[]> inputs, List<byte[]> outputs)
      throws Exception {
    AtomicInteger refusalsWanted = new AtomicInteger(10_000);
    List<FutureTask<Void>> callers = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      byte[] input = inputs.get(i);
      byte[] output = outputs.get(i);
      callers.add(new FutureTask<>(() -> callUntilRefused(coder, input, output, refusalsWanted)));
      new Thread(callers.get(i)).start();
    }
    for (int i = 0; i < inputs.size(); i++) {
      callers.get(i).get();
    }
    assertArrayEquals(outputs.get(0), coder.apply(inputs.get(0)));
  }

  private static Void callUntilRefused(
      IOFunction<byte[], byte[]> coder, byte[] input, byte[] output, AtomicInteger refusalsWanted)
      throws IOException {
    try {
      for (int call = 0; call < 100_000 && refusalsWanted.get() > 0; call++) {
        try {
          assertArrayEquals(output, coder.apply(input));
        } catch (IllegalStateException refusal) {
          assertTrue(refusal.getMessage().startsWith("another thread"), refusal.getMessage());
          refusalsWanted.decrementAndGet();
        }
      }
      assertTrue(refusalsWanted.get() <= 0, "calls were not refused");
      return null;
    } finally {
      refusalsWanted.set(0);
    }
  }
}
