package io.huffcodec;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.trained.TableFile;
import io.huffcodec.model.trained.TableTrainer;
import io.huffcodec.model.trained.TrainedCode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * A code trained on samples. Short messages that resemble the samples then carry its 4-byte id in
 * place of a table. Any bytes can be written with it, also those that the samples lacked.
 *
 * <p>Keep the table for as long as the data, which cannot be read without it. Instances are
 * immutable, take about 25 KiB, and may be shared by any number of streams and threads.
 *
 * <pre>{@code
 * HuffParameters parameters = HuffParameters.builder().table(HuffTable.train(samples)).build();
 * }</pre>
 *
 * @since 1.0.0
 */
public final class HuffTable {
  private static final int BUFFER_BYTES = 64 * 1024;

  final TrainedCode code;

  private HuffTable(TrainedCode code) {
    this.code = code;
  }

  /**
   * Trains a table on samples in memory. Only how often each byte occurs matters.
   *
   * @param samples typical messages
   * @return the table
   * @throws IllegalArgumentException if the samples hold no bytes
   */
  public static HuffTable train(Iterable<byte[]> samples) {
    TableTrainer trainer = new TableTrainer();
    for (byte[] sample : samples) {
      trainer.add(sample, sample.length);
    }
    return new HuffTable(trainer.train());
  }

  /**
   * Trains a table on samples of any total size.
   *
   * @param samples typical messages, one after another; read to the end and left open
   * @return the table
   * @throws IOException if reading fails
   * @throws IllegalArgumentException if the samples hold no bytes
   */
  public static HuffTable train(InputStream samples) throws IOException {
    TableTrainer trainer = new TableTrainer();
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int length; (length = samples.read(buffer)) >= 0; ) {
      trainer.add(buffer, length);
    }
    return new HuffTable(trainer.train());
  }

  /**
   * Reads a table file.
   *
   * @param in the file, and nothing after it; left open
   * @return the table
   * @throws HuffException if it is not a valid table file
   * @throws IOException if reading fails
   */
  public static HuffTable read(InputStream in) throws IOException {
    return new HuffTable(TableFile.read(in));
  }

  /**
   * Writes the table file, which is checksummed and takes about 100 bytes.
   *
   * @param out where to write; left open
   * @throws IOException if writing fails
   */
  public void write(OutputStream out) throws IOException {
    out.write(code.toFile());
  }

  /**
   * Returns the id that data written with this table carries, as errors show it.
   *
   * @return eight hexadecimal digits
   */
  public String id() {
    return TrainedCode.formatId(code.id());
  }

  /** Returns "huff table" and the id. */
  @Override
  public String toString() {
    return "huff table " + id();
  }
}
