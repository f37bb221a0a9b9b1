package io.huffcodec.features.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.HuffDictionary;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.access.Salvager;
import io.huffcodec.support.report.Loss;
import io.huffcodec.testing.Blocks;
import io.huffcodec.testing.Blocks.Block;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Salvage loses no more than the rest of a group, and its losses fill the gaps exactly. */
class HistorySalvageTest {
  private static final byte[] DATA = Samples.log(150_000, 1);
  private static final HuffDictionary DICTIONARY = HuffDictionary.of(Samples.log(3000, 2));

  private final List<Loss> losses = new ArrayList<>();

  private static HuffParameters.Builder linking() {
    return HuffParameters.builder().history(4096);
  }

  private static byte[] write(String kind) throws IOException {
    return switch (kind) {
      case "whole" -> Huff.compress(DATA, linking());
      case "flushed" -> Blocks.flushed(DATA, () -> 150, linking());
      default -> Blocks.flushed(DATA, () -> 700, linking().dictionary(DICTIONARY));
    };
  }

  private byte[] salvage(byte[] file, HuffParameters.Builder parameters) throws IOException {
    losses.clear();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Salvager.salvage(
        new SeekableInMemoryByteChannel(file), Huff.decoderSettings(parameters), out, losses::add);
    return out.toByteArray();
  }

  /**
   * Checks that the data with zeros for the losses is what was salvaged, and that they lie in a
   * range.
   */
  private void assertLosesOnly(int from, int to, byte[] damaged) throws IOException {
    byte[] salvaged = salvage(damaged, linking().dictionary(DICTIONARY));
    assertFalse(losses.isEmpty());
    assertEquals(from, losses.get(0).outputOffset(), losses.toString());
    byte[] expected = DATA.clone();
    for (Loss loss : losses) {
      int end = (int) (loss.outputOffset() + loss.lostBytes());
      assertTrue(loss.lostBytes() > 0 && end <= to, losses.toString());
      Arrays.fill(expected, (int) loss.outputOffset(), end, (byte) 0);
    }
    assertArrayEquals(expected, salvaged);
  }

  private static int groupEnd(List<Block> blocks, Block block) {
    return blocks.stream()
        .filter(later -> later.offset() > block.offset() && !later.linked())
        .mapToInt(Block::offset)
        .findFirst()
        .orElse(DATA.length);
  }

  /** Returns the first and last blocks of the groups, and some others. */
  private static List<Block> victims(List<Block> blocks, Random random) {
    return blocks.stream()
        .filter(
            block ->
                !block.linked()
                    || block.offset() + block.size() == groupEnd(blocks, block)
                    || random.nextInt(blocks.size()) < 20)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "flushed", "dictionary"})
  void aDamagedBody(String kind) throws IOException {
    byte[] file = write(kind);
    List<Block> blocks = Blocks.of(file);
    Random random = new Random(3);
    for (Block block : victims(blocks, random)) {
      byte[] damaged = file.clone();
      damaged[random.nextInt(block.body(), block.end())] ^= (byte) 0xFF;
      assertLosesOnly(block.offset(), groupEnd(blocks, block), damaged);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "flushed", "dictionary"})
  void aDamagedOrDroppedHead(String kind) throws IOException {
    byte[] file = write(kind);
    List<Block> blocks = Blocks.of(file);
    int lastStated =
        blocks.stream().filter(Block::statesOffset).mapToInt(Block::offset).max().orElseThrow();
    Random random = new Random(4);
    for (Block block : victims(blocks, random)) {
      byte[] damaged = file.clone();
      damaged[random.nextInt(block.start(), block.body())] ^= (byte) (1 << random.nextInt(8));
      if (block.offset() < lastStated) {
        assertLosesOnly(block.offset(), groupEnd(blocks, block), damaged);
        byte[] rest = Arrays.copyOfRange(file, block.end(), file.length);
        byte[] dropped = Samples.concat(Arrays.copyOf(file, block.start()), rest);
        assertLosesOnly(block.offset(), groupEnd(blocks, block), dropped);
      } else {
        // No later head tells how much is missing.
        byte[] salvaged = salvage(damaged, linking().dictionary(DICTIONARY));
        assertArrayEquals(Arrays.copyOf(DATA, block.offset()), salvaged);
        assertEquals(List.of(Loss.UNKNOWN), losses.stream().map(Loss::lostBytes).toList());
      }
    }
  }

  @Test
  void aLinkedBlockThatCopiesNothingFromADamagedOneIsKept() throws IOException {
    byte[] noise = Samples.noise(3 * 2048, 5);
    byte[] file = Huff.compress(noise, linking());
    file[Blocks.of(file).get(0).body()] ^= 1;

    Arrays.fill(noise, 0, 2048, (byte) 0);
    assertArrayEquals(noise, salvage(file, linking()));
    assertEquals(List.of(2048L), losses.stream().map(Loss::lostBytes).toList());
  }

  @Test
  void aMissingDictionaryCostsOnlyTheGroupsThatNeedIt() throws IOException {
    byte[] file = Samples.concat(write("whole"), write("dictionary"), write("whole"));

    assertArrayEquals(Samples.concat(DATA, new byte[DATA.length], DATA), salvage(file, linking()));
    assertEquals(DATA.length, losses.stream().mapToLong(Loss::lostBytes).sum());
    losses.forEach(loss -> assertTrue(loss.cause().getMessage().contains(DICTIONARY.id())));
  }
}
