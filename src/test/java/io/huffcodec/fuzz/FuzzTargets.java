package io.huffcodec.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffTable;
import io.huffcodec.container.access.Salvager;
import io.huffcodec.container.access.SplitDecoder;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.Repair;
import io.huffcodec.fixtures.Fixtures;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.format.SampleFormat;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.report.Loss;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.Variants;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The fuzz targets. Each may end only in the right bytes or a {@link HuffException}; anything else
 * is a finding. {@code bin/fuzz} runs them under Jazzer.
 */
public final class FuzzTargets {
  static final Map<String, Target> ALL =
      Map.ofEntries(
          Map.entry("stream", FuzzTargets::stream),
          Map.entry("channel", FuzzTargets::channel),
          Map.entry("index", IndexTarget::run),
          Map.entry("split", FuzzTargets::split),
          Map.entry("table", FuzzTargets::table),
          Map.entry("round-trip", FuzzTargets::roundTrip),
          Map.entry("columns", FuzzTargets::columns),
          Map.entry("cutters", CuttersTarget::run),
          Map.entry("history", HistoryTargets::history),
          Map.entry("dictionary", HistoryTargets::dictionary),
          Map.entry("sorted", FuzzTargets::sorted),
          Map.entry("dealt", FuzzTargets::dealt),
          Map.entry("prepared", PreparedTarget::run));

  private static final long OUTPUT_LIMIT = 2 * Repair.MAX_SIZE;
  private static final HuffTable TABLE;
  private static final TrainedCode CODE;
  private static final List<HuffDictionary> DICTIONARIES;
  private static final List<Dictionary> INNER_DICTIONARIES;

  static {
    try {
      TABLE = Fixtures.table();
      CODE = Fixtures.trainedCode();
      DICTIONARIES = Fixtures.dictionaries();
      INNER_DICTIONARIES = Fixtures.innerDictionaries();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  interface Target {
    void run(byte[] input) throws IOException;
  }

  /** The bytes that a reader handed out, and whether it then came to a proper end. */
  private static final class Outcome extends ByteArrayOutputStream {
    boolean whole;
    boolean blamesIndex;

    /** For a reader that may pass an index unchecked, and so go on where this one stopped. */
    void assertAgreesUpToIndex(Outcome other) {
      other.whole &= !blamesIndex;
      assertAgrees(other);
    }

    void assertAgrees(Outcome other) {
      assertEquals(whole, other.whole);
      int shared = whole ? Math.max(count, other.count) : Math.min(count, other.count);
      assertArrayEquals(
          Arrays.copyOf(toByteArray(), shared), Arrays.copyOf(other.toByteArray(), shared));
      assertTrue(!whole || count == other.count);
    }
  }

  private interface Reading {
    void into(Outcome out) throws IOException;
  }

  private FuzzTargets() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ALL.get(System.getProperty("target")).run(input);
  }

  private static HuffParameters.Builder reading() {
    return HuffParameters.builder()
        .table(TABLE)
        .dictionaries(DICTIONARIES)
        .outputLimit(OUTPUT_LIMIT);
  }

  private static DecoderSettings settings() {
    return Huff.decoderSettings(reading());
  }

  private static Outcome outcome(Reading reading) throws IOException {
    Outcome outcome = new Outcome();
    try {
      reading.into(outcome);
      outcome.whole = true;
    } catch (HuffException refused) {
      assertTrue(refused.getOffset() >= 0);
      outcome.blamesIndex = refused.getMessage().startsWith("index ");
    }
    return outcome;
  }

  private static Outcome streamed(byte[] file) throws IOException {
    return outcome(out -> Huff.open(file, reading()).transferTo(out));
  }

  /** Decoding in the caller's array, in the buffers of a pipeline, and in one call must agree. */
  private static void stream(byte[] input) throws IOException {
    byte[] file = Repair.checks(input, CODE, INNER_DICTIONARIES);
    HuffParameters.Builder pipelined = reading().threads(2).executor(Runnable::run);
    streamed(file).assertAgrees(outcome(out -> Huff.open(file, pipelined).transferTo(out)));
    HuffDecompressor oneShot = new HuffDecompressor(reading().build());
    streamed(file).assertAgrees(outcome(out -> out.write(oneShot.decompress(file))));
  }

  private static void channel(byte[] input) throws IOException {
    byte[] file = Repair.checks(input, CODE, INNER_DICTIONARIES);
    Outcome expected = streamed(file);
    expected.assertAgreesUpToIndex(
        outcome(out -> out.write(Huff.readThroughChannel(file, reading()))));
    if (expected.whole && expected.size() > 0) {
      SeekableByteChannel channel = Huff.channel(file, reading());
      byte[] data = expected.toByteArray();
      for (int position : new Random(file.length).ints(4, 0, data.length).toArray()) {
        ByteBuffer one = ByteBuffer.allocate(1);
        assertEquals(1, channel.position(position).read(one));
        assertEquals(data[position], one.get(0));
      }
    }
    List<Loss> losses = new ArrayList<>();
    Outcome salvaged =
        outcome(
            out ->
                Salvager.salvage(
                    new SeekableInMemoryByteChannel(file), settings(), out, losses::add));
    salvaged.whole &= losses.isEmpty();
    expected.assertAgrees(salvaged);
  }

  /** What the splits own must add up to the file, and one of them must fail if the file does. */
  private static void split(byte[] input) throws IOException {
    byte[] file = Repair.checks(input, CODE, INNER_DICTIONARIES);
    int step = 1 + Math.floorMod(Arrays.hashCode(input), 200);
    Outcome splits =
        outcome(
            out -> {
              byte[] buffer = new byte[500];
              for (int start = 0; start == 0 || start < file.length; start += step) {
                InputStream source = new ByteArrayInputStream(file, start, file.length - start);
                int end = Math.min(start + step, file.length);
                SplitDecoder split = new SplitDecoder(source, start, end, settings());
                for (int n;
                    (n = split.read(buffer, 0, buffer.length)) >= 0 && split.position() <= end; ) {
                  out.write(buffer, 0, n);
                }
                if (out.size() > OUTPUT_LIMIT) {
                  throw new HuffLimitException("the splits together pass the limit", start);
                }
              }
            });
    streamed(file).assertAgreesUpToIndex(splits);
  }

  private static void columns(byte[] input) throws IOException {
    ColumnsTarget.run(input, CODE);
  }

  private static void table(byte[] input) throws IOException {
    HuffTable table;
    try {
      table = HuffTable.read(new ByteArrayInputStream(Repair.tableChecksum(input)));
    } catch (HuffException refused) {
      return;
    }
    HuffParameters.Builder parameters = HuffParameters.builder().table(table);
    for (int repeats : new int[] {60, 3000}) {
      // A common byte makes coding pay under some tables, and the input adds rare ones.
      byte[] data = Samples.concat(Samples.ascii("e ".repeat(repeats)), Arrays.copyOf(input, 20));
      assertArrayEquals(data, Huff.decompress(Huff.compress(data, parameters), parameters));
    }
  }

  /** The first six bytes choose the parameters, and how often the rest is repeated. */
  private static void roundTrip(byte[] input) throws IOException {
    int[] choices =
        IntStream.range(0, 6).map(i -> i < input.length ? input[i] & 0xFF : 0).toArray();
    byte[] piece = Arrays.copyOfRange(input, Math.min(6, input.length), input.length);
    byte[] data =
        Samples.concat(Collections.nCopies(1 + choices[0] % 16, piece).toArray(byte[][]::new));
    HuffParameters.Builder parameters = HuffParameters.builder().table(TABLE);
    if (choices[1] < 240) {
      List<HeaderFormat> formats = List.of(HeaderFormat.values());
      HeaderFormat format = formats.get(choices[1] % formats.size());
      parameters =
          Variants.of(format, Variants.alphabets().get(choices[2] % Variants.alphabets().size()));
    }
    if (choices[1] < 160) {
      // Most input goes to the searches for matches and numbers, which a named choice turns off.
      parameters = HuffParameters.builder();
    }
    if (choices[1] < 60) {
      ByteOrder order = choices[1] < 30 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      parameters.samples(SampleFormat.of(8 << (choices[1] % 4), order, 1 + choices[2] % 32));
    }
    parameters
        .effort(1 + choices[3] % 9)
        .blockSize(Math.max(1 + choices[4] * choices[4] * 2, data.length / 16));
    parameters.threads(1 + choices[5] % 2).executor(Runnable::run);
    if (choices[5] >= 240 && piece.length > 0) {
      // Lanes are only for long segments.
      data =
          Samples.concat(
              Collections.nCopies(1 + 100_000 / piece.length, piece).toArray(byte[][]::new));
      parameters.layout(PayloadLayout.LANES).effort(1).blockSize(data.length);
    }
    assertArrayEquals(data, Huff.decompress(Huff.compress(data, parameters), parameters));
  }

  private static void dealt(byte[] input) throws IOException {
    DealtTarget.run(input, CODE);
  }

  private static void sorted(byte[] input) throws IOException {
    SortedTarget.run(input, CODE);
  }
}
