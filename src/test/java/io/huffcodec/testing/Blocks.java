package io.huffcodec.testing;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.RecordReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Writes files whose blocks end at flushes, and tells where a file's blocks lie. */
public final class Blocks {
  /**
   * One block of a file.
   *
   * @param start where its head starts
   * @param body where its body starts
   * @param offset the decoded bytes before it in its member
   * @param statesOffset is known only where there is no front
   */
  public record Block(
      int start,
      int body,
      int end,
      int offset,
      int size,
      boolean linked,
      int frontLength,
      boolean statesOffset) {}

  private Blocks() {}

  public static List<Block> of(byte[] file) throws IOException {
    List<Block> blocks = new ArrayList<>();
    RecordReader records = new RecordReader(new ByteArrayInputStream(file), true);
    for (BlockHead head = new BlockHead(); records.next(head); records.skipBody(head)) {
      int start = (int) head.position();
      blocks.add(
          new Block(
              start,
              (int) head.bodyPosition(),
              (int) head.endPosition(),
              (int) head.offset(),
              head.size(),
              head.isLinked(),
              head.frontLength(),
              (file[start] & SpecFile.HAS_OFFSET) != 0));
    }
    return blocks;
  }

  /** Compresses the data in pieces of the given lengths, with a flush after each. */
  public static byte[] flushed(byte[] data, IntSupplier lengths, HuffParameters.Builder parameters)
      throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parameters.build())) {
      writeFlushed(data, lengths, out);
    }
    return sink.toByteArray();
  }

  public static void writeFlushed(byte[] data, IntSupplier lengths, OutputStream out)
      throws IOException {
    for (int at = 0, length; at < data.length; at += length) {
      length = Math.min(lengths.getAsInt(), data.length - at);
      out.write(data, at, length);
      out.flush();
    }
  }
}
