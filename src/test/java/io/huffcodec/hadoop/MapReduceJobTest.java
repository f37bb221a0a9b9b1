package io.huffcodec.hadoop;

import static io.huffcodec.hadoop.SplitFiles.string;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.map.TokenCounterMapper;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.reduce.IntSumReducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A word count on the local runner, with huff for its input, its shuffle and its output. */
@DisabledForJreRange(
    minVersion = 23,
    disabledReason = "Hadoop 3.4.1 submits jobs through Subject.getSubject, which now throws")
class MapReduceJobTest {
  private static final byte[] TEXT = Samples.prose(1_200_000, 1);
  private static final int SPLIT_SIZE = 250_000;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void countsWords(boolean shufflesInMemory) throws Exception {
    try (Job job = wordCount(Huff.compress(TEXT))) {
      job.getConfiguration()
          .setFloat("mapreduce.reduce.shuffle.memory.limit.percent", shufflesInMemory ? 0.25f : 0);
      assertTrue(job.waitForCompletion(false));

      Counters counters = job.getCounters();
      assertEquals(3, counters.findCounter(TaskCounter.SHUFFLED_MAPS).getValue());
      long plain = counters.findCounter(TaskCounter.MAP_OUTPUT_BYTES).getValue();
      long written = counters.findCounter(TaskCounter.MAP_OUTPUT_MATERIALIZED_BYTES).getValue();
      assertTrue(written < 0.7 * plain, plain + " bytes of map output took " + written);
    }
    Map<String, Long> expected =
        Pattern.compile("\\S+")
            .matcher(string(TEXT))
            .results()
            .map(MatchResult::group)
            .collect(groupingBy(identity(), counting()));
    byte[] output = Huff.decompress(Files.readAllBytes(folder.resolve("out/part-r-00000.huff")));
    assertEquals(
        expected,
        string(output)
            .lines()
            .map(line -> line.split("\t"))
            .collect(toMap(cells -> cells[0], cells -> Long.valueOf(cells[1]))));
  }

  @Test
  void failsOnInputThatLacksItsLastByte() throws Exception {
    byte[] sound = Huff.compress(Arrays.copyOf(TEXT, 1000));
    try (Job job = wordCount(Arrays.copyOf(sound, sound.length - 1))) {
      assertFalse(job.waitForCompletion(false));
    }
  }

  private Job wordCount(byte[] input) throws IOException {
    Configuration configuration = new Configuration();
    configuration.set("mapreduce.framework.name", "local");
    configuration.set("hadoop.tmp.dir", folder.resolve("work").toString());
    configuration.set("mapreduce.jobtracker.staging.root.dir", folder.resolve("stage").toString());
    configuration.setInt(Job.COMPLETION_POLL_INTERVAL_KEY, 20);
    // Small enough that each map spills, and merges its compressed spills.
    configuration.setInt("mapreduce.task.io.sort.mb", 1);
    configuration.setBoolean("mapreduce.map.output.compress", true);
    configuration.set("mapreduce.map.output.compress.codec", HuffCodec.class.getName());

    Job job = Job.getInstance(configuration);
    job.setMapperClass(TokenCounterMapper.class);
    job.setReducerClass(IntSumReducer.class);
    job.setOutputKeyClass(Text.class);
    job.setOutputValueClass(IntWritable.class);
    Path file = Files.write(folder.resolve("words.huff"), input);
    FileInputFormat.addInputPath(job, LocalHadoop.path(file));
    FileInputFormat.setMaxInputSplitSize(job, SPLIT_SIZE);
    FileOutputFormat.setOutputPath(job, LocalHadoop.path(folder.resolve("out")));
    FileOutputFormat.setCompressOutput(job, true);
    FileOutputFormat.setOutputCompressorClass(job, HuffCodec.class);
    return job;
  }
}
