package io.huffcodec.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A JVM for one codec, so that no other codec shapes its compiled code. It idles until asked. */
final class WorkerProcess {
  record Sizes(long plain, long compressed) {}

  private final String codec;
  private final Process process;
  private final BufferedReader replies;
  private final Writer requests;

  /** Returns when the worker is warm and idle. */
  WorkerProcess(String codec, List<Path> files, int callBytes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(codec, Integer.toString(callBytes)));
    files.forEach(file -> arguments.add(file.toString()));
    this.codec = codec;
    process = JvmFlags.start(Worker.class, arguments);
    replies = process.inputReader(StandardCharsets.UTF_8);
    requests = process.outputWriter(StandardCharsets.UTF_8);
    reply();
  }

  /** Returns MB/s over whole passes that last at least the given time. */
  double speed(Direction direction, int file, long nanos) throws IOException {
    requests.write(direction + " " + file + " " + nanos + "\n");
    requests.flush();
    return reply();
  }

  /** Ends the worker, which verifies its round trips once more, and returns each file's sizes. */
  List<Sizes> finish(int files) throws IOException {
    requests.close();
    List<Sizes> sizes = new ArrayList<>();
    while (sizes.size() < files) {
      sizes.add(new Sizes((long) reply(), (long) reply()));
    }
    replies.lines().forEach(System.err::println);
    if (process.onExit().join().exitValue() != 0) {
      throw failure();
    }
    return sizes;
  }

  void kill() {
    process.destroy();
  }

  private double reply() throws IOException {
    for (String line = replies.readLine(); line != null; line = replies.readLine()) {
      int mark = line.indexOf(Worker.REPLY);
      if (mark >= 0) {
        return Double.parseDouble(line.substring(mark + Worker.REPLY.length()));
      }
      System.err.println(line);
    }
    throw failure();
  }

  private IOException failure() {
    return new IOException("the JVM that measures " + codec + " failed");
  }
}
