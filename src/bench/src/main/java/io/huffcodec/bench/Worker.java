package io.huffcodec.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The program in one codec's JVM. It warms up, then times what {@link WorkerProcess} asks for. */
public final class Worker {
  /** Sets replies apart from what the JVM itself prints. */
  static final String REPLY = "bench-reply:";

  /** An untimed pass over all of a large file would cost the slow codecs minutes. */
  private static final int WARM_UP_BYTES = 5_000_000;

  /** Enough to load a native codec, which the JIT cannot speed up. */
  private static final int NATIVE_WARM_UP_BYTES = 4096;

  private Worker() {}

  /**
   * Takes a codec, the bytes in each call, and files. It replies once when it is warm, and then
   * answers each line of "direction file-index nanoseconds" in MB/s. A file must be encoded before
   * it is decoded. After the last line, it replies with each file's plain and compressed size.
   */
  public static void main(String[] args) throws IOException {
    Codec codec = new Codec(args[0]);
    List<Workload> workloads = new ArrayList<>();
    List<Workload> samples = new ArrayList<>();
    for (String file : List.of(args).subList(2, args.length)) {
      Workload workload = Workload.of(codec, Path.of(file), Integer.parseInt(args[1]));
      workloads.add(workload);
      Workload sample =
          workload.prefix(codec.isSlowAndNative() ? NATIVE_WARM_UP_BYTES : WARM_UP_BYTES);
      sample.pass(Direction.ENCODE);
      sample.verifyRoundTrip();
      samples.add(sample);
    }
    if (!codec.isSlowAndNative()) {
      WarmUp.run(samples, Direction.ENCODE);
      WarmUp.run(samples, Direction.DECODE);
    }
    reply(0);

    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      Workload workload = workloads.get(Integer.parseInt(words[1]));
      reply(workload.speed(Direction.valueOf(words[0]), Long.parseLong(words[2])));
    }
    for (Workload workload : workloads) {
      workload.verifyRoundTrip();
      reply(workload.plainBytes());
      reply(workload.compressedBytes());
    }
  }

  private static void reply(double value) {
    System.out.println(REPLY.concat(Double.toString(value)));
  }
}
