package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sorted segment as the spec describes it, with no check, so that bad ones can be made. */
public final class SpecSorted {
  public static final int RANK_EXTRAS = 4;
  public static final int LENGTH_EXTRAS = 5;

  public int length;
  public final int[] starts;

  /** With a char for each byte. */
  public final List<StringBuilder> sequences =
      Stream.generate(StringBuilder::new).limit(6).toList();

  private final List<Integer> list = new ArrayList<>(List.of(0));
  private int mean;

  /** Sorts by comparing whole suffixes, which is slow where they are long and alike. */
  public SpecSorted(byte[] text) {
    length = text.length;
    IntStream.range(0, 256).forEach(list::add);
    List<Integer> order =
        IntStream.range(0, length)
            .boxed()
            .sorted((a, b) -> Arrays.compareUnsigned(text, a, length, text, b, length))
            .toList();
    starts = new int[length < 65_536 ? 1 : 8];
    Arrays.setAll(starts, chain -> order.indexOf(chain * (length / starts.length)));
    int[] transform =
        IntStream.concat(IntStream.of(length), order.stream().mapToInt(i -> i).filter(i -> i > 0))
            .map(i -> text[i - 1] & 0xFF)
            .toArray();
    for (int at = 0, end = 0; at < length; at = end) {
      while (end < length && transform[end] == transform[at]) {
        end++;
      }
      run(transform[at], end - at);
    }
  }

  public SpecSorted(String text) {
    this(Samples.ascii(text));
  }

  private void run(int value, int count) {
    int rank = list.subList(1, list.size()).indexOf(value);
    list.add(0, list.remove(rank + 1));
    int r = Math.min(rank, 15);
    int l = Math.min(count - 1, 3);
    sequences.get(Math.min(mean / 128, 3)).append((char) (4 * r + l));
    if (r == 15) {
      sequences.get(RANK_EXTRAS).append((char) (rank - 15));
    }
    if (l == 3) {
      Wire extra = count - 4 < 255 ? Wire.of(count - 4) : Wire.of(255).u24(count - 4);
      sequences.get(LENGTH_EXTRAS).append(new String(extra.toBytes(), ISO_8859_1));
    }
    int digits = r == 0 ? 0 : Integer.toBinaryString(r).length();
    mean += 12 * digits + 6 * (3 - l) - mean / 8;
  }

  /** Its sequences are stored, but for long runs. */
  public Wire toWire() {
    Wire wire = Wire.of(12).varint(length);
    Arrays.stream(starts).forEach(wire::varint);
    sequences.forEach(sequence -> wire.varint(sequence.length()));
    sequences.forEach(sequence -> wire.add(SpecColumns.storedOrRuns(sequence.toString())));
    return wire;
  }
}
