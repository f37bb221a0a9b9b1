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

  private Worker() {}

  /**
   * Takes a codec, the bytes in each call, and files. Once warm, it replies with each file's plain
   * and compressed size. Then it answers each line of "direction file-index nanoseconds" in MB/s.
   */
  public static void main(String[] args) throws IOException {
    Codec codec = new Codec(args[0]);
    List<Workload> workloads = new ArrayList<>();
    for (String file : List.of(args).subList(2, args.length)) {
      Workload workload = new Workload(codec, Path.of(file), Integer.parseInt(args[1]));
      workload.verifyRoundTrip();
      workloads.add(workload);
    }
    for (Direction direction : Direction.values()) {
      WarmUp.run(workloads, direction);
    }
    for (Workload workload : workloads) {
      reply(workload.plainBytes());
      reply(workload.compressedBytes());
    }

    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      Workload workload = workloads.get(Integer.parseInt(words[1]));
      reply(workload.speed(Direction.valueOf(words[0]), Long.parseLong(words[2])));
    }
    for (Workload workload : workloads) {
      workload.verifyRoundTrip();
    }
  }

  private static void reply(double value) {
    System.out.println(REPLY.concat(Double.toString(value)));
  }
}
