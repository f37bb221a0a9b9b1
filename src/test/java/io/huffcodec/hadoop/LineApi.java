package io.huffcodec.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.TaskAttemptContext;

/** Hadoop's two line readers. A null delimiter stands for LF, CR or CRLF. */
enum LineApi {
  MAPRED {
    @Override
    void read(FileSplit split, byte[] delimiter, List<String> lines) throws IOException {
      try (var reader = new org.apache.hadoop.mapred.LineRecordReader(JOB, split, delimiter)) {
        for (Text line = new Text(); reader.next(new LongWritable(), line); ) {
          lines.add(string(line));
        }
      }
    }
  },

  MAPREDUCE {
    @Override
    void read(FileSplit split, byte[] delimiter, List<String> lines) throws IOException {
      try (var reader = new org.apache.hadoop.mapreduce.lib.input.LineRecordReader(delimiter)) {
        reader.initialize(
            new org.apache.hadoop.mapreduce.lib.input.FileSplit(
                split.getPath(), split.getStart(), split.getLength(), null),
            TASK);
        while (reader.nextKeyValue()) {
          lines.add(string(reader.getCurrentValue()));
        }
      }
    }
  };

  private static final JobConf JOB = LocalHadoop.configuration();

  /** The real context asks for the current user, which Hadoop 3.4.1 cannot do from JDK 23 on. */
  private static final TaskAttemptContext TASK =
      mock(TaskAttemptContext.class, withSettings().stubOnly());

  static {
    when(TASK.getConfiguration()).thenReturn(JOB);
  }

  abstract void read(FileSplit split, byte[] delimiter, List<String> lines) throws IOException;

  /** Reads every split of a file that is cut at the given ascending offsets. */
  List<String> readSplits(Path file, String delimiter, long... cuts) throws IOException {
    byte[] delimiterBytes = delimiter == null ? null : delimiter.getBytes(ISO_8859_1);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i <= cuts.length; i++) {
      long start = i == 0 ? 0 : cuts[i - 1];
      long end = i == cuts.length ? Files.size(file) : cuts[i];
      read(split(file, start, end), delimiterBytes, lines);
    }
    return lines;
  }

  static FileSplit split(Path file, long start, long end) {
    return new FileSplit(LocalHadoop.path(file), start, end - start, new String[0]);
  }

  private static String string(Text line) {
    return new String(line.getBytes(), 0, line.getLength(), ISO_8859_1);
  }
}
