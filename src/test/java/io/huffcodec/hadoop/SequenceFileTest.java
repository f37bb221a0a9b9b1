package io.huffcodec.hadoop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.SequenceFile.CompressionType;
import org.apache.hadoop.io.SequenceFile.Reader;
import org.apache.hadoop.io.SequenceFile.Writer;
import org.apache.hadoop.io.Writable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"RECORD", "BLOCK"})
class SequenceFileTest {
  /** From empty to more than a huff block. */
  private static final List<BytesWritable> VALUES =
      IntStream.of(0, 1, 5000, 0, 300_000, 17, 40_000, 40_000, 3, 0)
          .mapToObj(length -> new BytesWritable(Samples.prose(length, length)))
          .toList();

  private final Configuration configuration = LocalHadoop.configuration();

  @Parameter CompressionType type;
  @TempDir Path folder;

  @Test
  void shrinksValuesAndReadsThemBack() throws IOException {
    Path file = write(VALUES);
    assertTrue(Files.size(file) < 0.7 * VALUES.stream().mapToInt(BytesWritable::getLength).sum());
    try (Reader reader = open(file)) {
      assertInstanceOf(HuffCodec.class, reader.getCompressionCodec());
      assertEquals(type, reader.getCompressionType());
      IntWritable key = new IntWritable();
      BytesWritable value = new BytesWritable();
      for (int i = 0; i < VALUES.size(); i++) {
        assertTrue(reader.next(key, value));
        assertEquals(i, key.get());
        assertEquals(VALUES.get(i), value);
      }
      assertFalse(reader.next(key, value));
    }
  }

  @Test
  void valuesMayBeSkipped() throws IOException {
    try (Reader reader = open(write(VALUES))) {
      BytesWritable value = new BytesWritable();
      for (int i = 0; i < VALUES.size(); i++) {
        assertTrue(reader.next(new IntWritable()));
        if (i % 3 == 2) {
          reader.getCurrentValue(value);
          assertEquals(VALUES.get(i), value);
        }
      }
    }
  }

  @Test
  void valuesOfNoBytesReadBack() throws IOException {
    try (Reader reader = open(write(Collections.nCopies(3, NullWritable.get())))) {
      IntWritable key = new IntWritable();
      for (int i = 0; i < 3; i++) {
        assertTrue(reader.next(key, NullWritable.get()));
        assertEquals(i, key.get());
      }
      assertFalse(reader.next(key, NullWritable.get()));
    }
  }

  private Path write(List<? extends Writable> values) throws IOException {
    Path file = folder.resolve("values.seq");
    configuration.setInt("io.seqfile.compress.blocksize", 50_000);
    try (Writer writer =
        SequenceFile.createWriter(
            configuration,
            Writer.file(LocalHadoop.path(file)),
            Writer.keyClass(IntWritable.class),
            Writer.valueClass(values.get(0).getClass()),
            Writer.compression(type, new HuffCodec()))) {
      for (int i = 0; i < values.size(); i++) {
        writer.append(new IntWritable(i), values.get(i));
      }
    }
    return file;
  }

  private Reader open(Path file) throws IOException {
    return new Reader(configuration, Reader.file(LocalHadoop.path(file)));
  }
}
