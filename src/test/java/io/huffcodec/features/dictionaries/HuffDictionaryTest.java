package io.huffcodec.features.dictionaries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.testing.Allocations;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.SpecDictionary;
import io.huffcodec.testing.TabularText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HuffDictionaryTest {
  private static final List<byte[]> SAMPLES = messages(1000, 1);
  private static final List<byte[]> MESSAGES = messages(100, 2);
  private static final byte[] MESSAGE = MESSAGES.get(0);
  private static final HuffDictionary TRAINED = HuffDictionary.train(SAMPLES, 4096);
  private static final HuffDictionary RAW = HuffDictionary.of(SAMPLES.get(0));

  private static List<byte[]> messages(int count, long seed) {
    return TabularText.jsonLines(count, seed).lines().map(Samples::ascii).toList();
  }

  private static HuffParameters.Builder with(HuffDictionary dictionary) {
    return HuffParameters.builder().dictionary(dictionary);
  }

  private static byte[] file(HuffDictionary dictionary) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    dictionary.write(file);
    return file.toByteArray();
  }

  /** Returns all the messages as members, each of which has made its round trip. */
  private static byte[] members(HuffParameters.Builder parameters) throws IOException {
    HuffCompressor compressor = new HuffCompressor(parameters.build());
    HuffDecompressor decompressor = new HuffDecompressor(parameters.build());
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] message : MESSAGES) {
      byte[] member = compressor.compress(message);
      assertArrayEquals(message, decompressor.decompress(member));
      all.write(member);
    }
    return all.toByteArray();
  }

  @Test
  void aTrainedDictionaryHalvesWhatMessagesTakeWithoutOne() throws IOException {
    int without = members(HuffParameters.builder().effort(4)).length;
    int trained = members(with(TRAINED)).length;
    assertTrue(trained < without / 2, trained + " of " + without + " bytes");
    assertTrue(trained < members(with(RAW)).length);
  }

  @Test
  void rawContentIsCopiedAndHasTheFileAndIdOfTheSpec() throws IOException {
    SpecDictionary spec = SpecDictionary.raw(new String(MESSAGE, ISO_8859_1));
    byte[] padded = Samples.concat(new byte[3], MESSAGE, new byte[3]);
    ByteBuffer range = ByteBuffer.wrap(padded, 3, MESSAGE.length);
    HuffDictionary dictionary = HuffDictionary.of(range);
    Arrays.fill(padded, (byte) 0);

    assertEquals(3, range.position());
    assertEquals("%08x".formatted(spec.id()), dictionary.id());
    assertArrayEquals(spec.file(), file(dictionary));
    assertRefused("1 byte to 1 GiB", () -> HuffDictionary.of(new byte[0]));
  }

  @Test
  void aFileKeepsTheIdAndTheCodes() throws IOException {
    HuffDictionary again = HuffDictionary.read(new ByteArrayInputStream(file(TRAINED)));
    assertEquals(TRAINED.id(), again.id());
    assertArrayEquals(file(TRAINED), file(again));
    assertArrayEquals(members(with(TRAINED)), members(with(again)));
    assertEquals(TRAINED.id(), HuffDictionary.train(SAMPLES, 4096).id());
  }

  @Test
  void aMissingOrWrongDictionaryIsNamedByEveryReader() throws IOException {
    for (byte[] data : List.of(MESSAGE, Samples.noise(100, 1))) {
      byte[] file = Huff.compress(data, with(TRAINED));
      for (HuffParameters.Builder parameters :
          List.of(
              HuffParameters.builder(),
              with(RAW),
              with(RAW).dictionaries(List.of(HuffDictionary.of(MESSAGE))),
              HuffParameters.builder().dictionaryLookup(id -> null),
              HuffParameters.builder().dictionaryLookup(id -> RAW))) {
        assertNeedsTrained(() -> Huff.decompress(file, parameters));
        assertNeedsTrained(() -> new HuffDecompressor(parameters.build()).decompress(file));
        assertNeedsTrained(() -> Huff.readThroughChannel(file, parameters));
        assertNeedsTrained(() -> Huff.decompress(file, parameters.threads(2)));
      }
    }
  }

  private static void assertNeedsTrained(Executable reading) {
    String message = assertThrows(HuffUnsupportedException.class, reading).getMessage();
    assertTrue(message.contains("needs dictionary " + TRAINED.id()), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aReaderHoldsSeveralOrLooksThemUpOnTheCallersThread(int threads) throws IOException {
    byte[] file =
        Samples.concat(members(with(TRAINED)), Huff.compress(MESSAGE), members(with(RAW)));
    byte[] all = Samples.concat(MESSAGES.toArray(byte[][]::new));
    byte[] data = Samples.concat(all, MESSAGE, all);
    HuffParameters.Builder holding = HuffParameters.builder().dictionaries(List.of(RAW, TRAINED));
    Thread caller = Thread.currentThread();
    HuffParameters.Builder asking =
        with(RAW)
            .dictionaryLookup(
                id -> {
                  assertEquals(List.of(caller, TRAINED.id()), List.of(Thread.currentThread(), id));
                  return TRAINED;
                });

    assertArrayEquals(data, Huff.decompress(file, holding.threads(threads)));
    assertArrayEquals(data, Huff.decompress(file, asking.threads(threads).build().toBuilder()));
    assertArrayEquals(Huff.compress(MESSAGE), Huff.compress(MESSAGE, holding));
  }

  @Test
  void threadsShareADictionaryThatIsNotYetIndexed() throws Exception {
    byte[] content = Samples.ascii(TabularText.jsonLines(5000, 3));
    byte[] expected = messagesAndPatch(content, HuffDictionary.of(content));
    HuffDictionary shared = HuffDictionary.of(content);
    Callable<byte[]> task = () -> messagesAndPatch(content, shared);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<byte[]> result : threads.invokeAll(Collections.nCopies(4, task))) {
        assertArrayEquals(expected, result.get());
      }
    } finally {
      threads.shutdown();
    }
  }

  private static byte[] messagesAndPatch(byte[] data, HuffDictionary dictionary)
      throws IOException {
    return Samples.concat(members(with(dictionary)), Huff.compress(data, with(dictionary)));
  }

  @Test
  void samplesThatCannotServeGetAClearMessage() {
    List<byte[]> unrelated = IntStream.range(0, 6).mapToObj(i -> Samples.noise(20, i)).toList();
    assertRefused("too few", () -> HuffDictionary.train(List.of(), 4096));
    assertRefused("too few", () -> HuffDictionary.train(SAMPLES.subList(0, 4), 4096));
    assertRefused(
        "too short", () -> HuffDictionary.train(Collections.nCopies(99, new byte[7]), 4096));
    assertRefused("in common", () -> HuffDictionary.train(unrelated, 4096));
    assertRefused("not 255", () -> HuffDictionary.train(SAMPLES, 255));
    assertRefused("to 16 MiB", () -> HuffDictionary.train(SAMPLES, (16 << 20) + 1));
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void anySamplesThatShareAStringGiveADictionaryWithinItsSize() throws IOException {
    Random random = new Random(4);
    byte[] pool = Samples.mixed(100_000, 5);
    for (int round = 0; round < 12; round++) {
      List<byte[]> samples = new ArrayList<>(Collections.nCopies(5, Samples.noise(8, round)));
      for (int count = random.nextInt(4 * round + 1); count > 0; count--) {
        int from = random.nextInt(50_000);
        samples.add(Arrays.copyOfRange(pool, from, from + random.nextInt(1 << random.nextInt(16))));
      }
      int maxBytes = 256 + random.nextInt(1 << random.nextInt(18));
      byte[] file = file(HuffDictionary.train(samples, maxBytes));
      HuffParameters.Builder parameters = with(HuffDictionary.read(new ByteArrayInputStream(file)));
      byte[] last = samples.get(samples.size() - 1);

      assertTrue(Integer.reverseBytes(ByteBuffer.wrap(file).getInt(8)) <= maxBytes);
      assertArrayEquals(last, Huff.decompress(Huff.compress(last, parameters), parameters));
    }
  }

  /** Noise has no other way to be small. Each edit may cost its own bytes and a few matches. */
  @ParameterizedTest
  @ValueSource(ints = {20_000, 3_000_000})
  void aPatchTakesLittleMoreThanItsEdits(int length) throws IOException {
    byte[] old = Samples.noise(length, 6);
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    for (int edit = 0; edit < 20; edit++) {
      edited.write(old, (7 * edit % 20) * (length / 20), length / 20 - edit);
      edited.write(Samples.noise(10, 100 + edit));
    }
    HuffParameters.Builder parameters = with(HuffDictionary.of(old));
    byte[] patch = Huff.compress(edited.toByteArray(), parameters);

    assertTrue(patch.length < 20 * 40, patch.length + " bytes");
    assertArrayEquals(edited.toByteArray(), Huff.decompress(patch, parameters));
  }

  @Test
  void whatAMessageAllocatesDoesNotGrowWithTheDictionary() throws IOException {
    long small = allocatedForAMessage(1000);
    long large = allocatedForAMessage(8 << 20);
    assertTrue(large < small + 2000, large + " against " + small + " bytes");
  }

  private static long allocatedForAMessage(int padding) throws IOException {
    HuffDictionary dictionary =
        HuffDictionary.of(Samples.concat(Samples.noise(padding, 7), SAMPLES.get(0)));
    return Allocations.onceWarm(
        () -> {
          HuffParameters parameters = with(dictionary).build();
          new HuffDecompressor(parameters)
              .decompress(new HuffCompressor(parameters).compress(MESSAGE));
        });
  }
}
