package io.huffcodec.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times the first megabytes in a new JVM, where the JIT has yet to compile the kernels. */
public final class ColdStart {
  private static final List<String> CODECS = List.of("huff", "huff lanes");
  private static final int[] MEGABYTES = {1, 10, 100, 1000};
  private static final int CALL_BYTES = 250_000;

  private ColdStart() {}

  static void run(List<Path> files) throws IOException {
    Path plain = Files.createDirectories(Inputs.WORK).resolve("cold");
    Path packed = Inputs.WORK.resolve("cold.huff");
    try (var out = Files.newOutputStream(plain)) {
      LongRuns.repeat(Files.readAllBytes(Inputs.largest(files)), CALL_BYTES, out);
    }
    Table table =
        new Table(
            "Milliseconds in a new JVM", "codec", "direction", "1 MB", "10 MB", "100 MB", "1 GB");
    for (String codec : CODECS) {
      Files.write(packed, new Codec(codec).compress(Files.readAllBytes(plain)));
      for (Direction direction : Direction.values()) {
        List<Rounds> millis = List.of(new Rounds(), new Rounds(), new Rounds(), new Rounds());
        for (int round = 0; round < Rounds.COUNT; round++) {
          Path input = direction == Direction.ENCODE ? plain : packed;
          Process child =
              JvmFlags.start(ColdStart.class, List.of(codec, direction.name(), input.toString()));
          List<String> lines = child.inputReader(StandardCharsets.UTF_8).lines().toList();
          for (int i = 0; i < MEGABYTES.length; i++) {
            millis.get(i).set(round, Double.parseDouble(lines.get(i)));
          }
        }
        table.row(
            codec,
            direction,
            millis.get(0).withSpread(0),
            millis.get(1).withSpread(0),
            millis.get(2).withSpread(0),
            millis.get(3).withSpread(0));
      }
    }
  }

  /** Takes a codec, a direction and its input, and prints the time at each of the sizes. */
  public static void main(String[] args) throws IOException {
    byte[] input = Files.readAllBytes(Path.of(args[2]));
    byte[] restored = new byte[CALL_BYTES];
    boolean encodes = Direction.valueOf(args[1]) == Direction.ENCODE;
    OneShot calls = new OneShot(new Codec(args[0]).parameters(), CALL_BYTES);
    long start = System.nanoTime();
    long done = 0;
    for (int megabytes : MEGABYTES) {
      for (; done < megabytes * 1_000_000L; done += CALL_BYTES) {
        if (encodes) {
          calls.encode(input);
        } else {
          calls.decode(input, restored);
        }
      }
      System.out.println((System.nanoTime() - start) / 1e6);
    }
  }
}
