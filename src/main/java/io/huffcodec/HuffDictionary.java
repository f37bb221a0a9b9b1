package io.huffcodec;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.dictionary.DictionaryFile;
import io.huffcodec.model.dictionary.DictionaryTrainer;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.support.bits.Empty;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Content that stands before the data, so that even a short message can copy from it. Train one on
 * typical messages, or take an earlier version of a file to code the next as a patch.
 *
 * <pre>{@code
 * HuffDictionary dictionary = HuffDictionary.train(samples, 32 * 1024);
 * HuffParameters parameters = HuffParameters.builder().dictionary(dictionary).build();
 * byte[] small = new HuffCompressor(parameters).compress(message);
 * byte[] again = new HuffDecompressor(parameters).decompress(small);
 * }</pre>
 *
 * <p>Keep the dictionary for as long as the data, which cannot be read without it. Instances are
 * immutable, and may be shared by any number of streams and threads. One holds its content. The
 * first writer adds an index, of up to 2 MiB for short messages and of up to a quarter of the
 * content for long ones. None of that counts against a reader's memory limit.
 *
 * @since 1.2.0
 */
public final class HuffDictionary {
  final Dictionary dictionary;

  private HuffDictionary(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  /**
   * Takes any bytes as they are. With other bytes of the same id, a block that would come out
   * otherwise fails its checksum.
   *
   * @param content from 1 byte to 1 GiB, which is copied
   * @return the dictionary
   * @throws IllegalArgumentException if the content is empty or too long
   */
  public static HuffDictionary of(byte[] content) {
    return of(ByteBuffer.wrap(content));
  }

  /**
   * Takes the remaining bytes of a buffer, such as a mapped file, and leaves its position alone.
   *
   * @param content from 1 byte to 1 GiB, which is copied
   * @return the dictionary
   * @throws IllegalArgumentException if the content is empty or too long
   */
  public static HuffDictionary of(ByteBuffer content) {
    return new HuffDictionary(DictionaryFile.create(content, Empty.BYTES));
  }

  /**
   * Picks what recurs most in some samples, and trains codes for it. The same samples always give
   * the same dictionary. A hundred times its size in samples is a good amount.
   *
   * @param samples typical messages: at least 5 of 8 bytes or more, and at most 1 GiB in all
   * @param maxBytes the most content, from 256 bytes to 16 MiB; 32 KiB suits most messages
   * @return the dictionary
   * @throws IllegalArgumentException if the samples are too few or too short, or share nothing
   */
  public static HuffDictionary train(List<byte[]> samples, int maxBytes) {
    return new HuffDictionary(DictionaryTrainer.train(samples, maxBytes));
  }

  /**
   * Reads a dictionary file.
   *
   * @param in the file, and nothing after it; left open
   * @return the dictionary
   * @throws HuffException if it is not a valid dictionary file
   * @throws IOException if reading fails
   */
  public static HuffDictionary read(InputStream in) throws IOException {
    return new HuffDictionary(DictionaryFile.read(in));
  }

  /**
   * Writes the dictionary file, which is checksummed and takes under 1 KiB more than the content.
   *
   * @param out where to write; left open
   * @throws IOException if writing fails
   */
  public void write(OutputStream out) throws IOException {
    DictionaryFile.write(dictionary, out);
  }

  /**
   * Returns the id that data written with this dictionary carries, as errors show it.
   *
   * @return eight hexadecimal digits
   */
  public String id() {
    return TrainedCode.formatId(dictionary.id());
  }

  /** Returns "huff dictionary" and the id. */
  @Override
  public String toString() {
    return "huff dictionary " + id();
  }
}
