package io.huffcodec.features.oneshot;

import static java.nio.channels.FileChannel.MapMode.READ_ONLY;
import static java.nio.channels.FileChannel.MapMode.READ_WRITE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.format.HuffException;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A source and a target in the same memory give the right bytes, or are refused. */
@Tag("streams")
@ParameterizedClass
@ValueSource(strings = {"heap", "heap read-only", "direct", "direct read-only", "mapped twice"})
class OverlapTest {
  /** The oldest Commons IO that these tests run on has no such interface. */
  private interface Coder {
    int apply(ByteBuffer source, ByteBuffer target) throws IOException;
  }

  private static final int ROOM = 700_000;
  private static final String OVERLAP = "the source and the target overlap";

  private final HuffCompressor compressor = new HuffCompressor();
  private final HuffDecompressor decompressor = new HuffDecompressor();
  private final String kind;
  private ByteBuffer memory;
  private ByteBuffer view;

  OverlapTest(String kind) {
    this.kind = kind;
  }

  @BeforeEach
  void shareMemory(@TempDir Path folder) throws IOException {
    int size = 3 * ROOM;
    if (kind.equals("mapped twice")) {
      Path path = Files.createFile(folder.resolve("shared"));
      try (FileChannel file = FileChannel.open(path, READ, WRITE)) {
        memory = file.map(READ_WRITE, 0, size);
        view = file.map(READ_ONLY, 0, size);
      }
    } else {
      memory =
          kind.startsWith("heap") ? ByteBuffer.allocate(size) : ByteBuffer.allocateDirect(size);
      view = kind.endsWith("read-only") ? memory.asReadOnlyBuffer() : memory.duplicate();
    }
  }

  private ByteBuffer source(byte[] content) {
    memory.put(ROOM, content);
    return view.slice(ROOM, content.length);
  }

  /** Returns a target that starts so far after the source does. */
  private ByteBuffer target(int shift) {
    return memory.slice(ROOM + shift, ROOM);
  }

  private void assertRightOrRefused(Coder coder, byte[] input, byte[] expected) throws IOException {
    for (int shift :
        new int[] {-ROOM, -100_000, -1, 0, 1, 100_000, input.length - 1, input.length}) {
      ByteBuffer source = source(input);
      ByteBuffer target = target(shift);
      try {
        coder.apply(source, target);
        assertEquals(ByteBuffer.wrap(expected), target.flip(), "shift " + shift);
      } catch (IllegalArgumentException refusal) {
        boolean overlaps = shift > -ROOM && shift < input.length;
        assertEquals(overlaps ? OVERLAP : "no refusal", refusal.getMessage());
        assertEquals(0, source.position() + target.position());
      }
    }
  }

  @Test
  void bothDirectionsAtEveryShift() throws IOException {
    for (byte[] data :
        Arrays.asList(Samples.noise(300_000, 1), Samples.log(600_000, 2), Samples.log(900, 3))) {
      byte[] member = Huff.compress(data);
      assertRightOrRefused(compressor::compress, data, member);
      assertRightOrRefused(decompressor::decompress, member, data);
    }
  }

  @Test
  void noWholeMemberOfWrongBytesIsLeftInTheTarget() {
    ByteBuffer source = source(Samples.noise(300_000, 1));
    ByteBuffer target = target(0);
    assertThrows(IllegalArgumentException.class, () -> compressor.compress(source, target));
    byte[] left = new byte[ROOM];
    target.get(left);
    assertThrows(
        HuffException.class,
        () -> new HuffCompressorInputStream(new ByteArrayInputStream(left)).readAllBytes());
  }

  /** Every check of the format passes here, since one valid member takes the place of another. */
  @Test
  void decodedBytesAreNotTakenForTheNextMember() throws IOException {
    byte[] first = Huff.compress(Huff.compress(Samples.ascii("wrong")));
    ByteBuffer source = source(Samples.concat(first, Huff.compress(Samples.ascii("right"))));
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> decompressor.decompress(source, target(first.length)));
    assertEquals(OVERLAP, refusal.getMessage());
  }
}
