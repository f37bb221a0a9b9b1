package io.huffcodec.spark;

import static org.apache.spark.sql.functions.spark_partition_id;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the codec as a Spark job does: by name, with no class of it in sight. */
class SparkJobTest {
  private static final String CODEC = "io.huffcodec.hadoop.HuffCodec";
  private static final int ROWS = 200_000;
  private static final int PARTITION_BYTES = 1 << 20;
  private static final StructType SCHEMA = StructType.fromDDL("id LONG, square LONG, note STRING");

  /** The same as {@link #row}, in SQL. */
  private static final String[] COLUMNS = {
    "id",
    "id * id AS square",
    "concat('née \"', id % 1000, '\", ', repeat('x', id % 20), '.') AS note"
  };

  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark(@TempDir Path work) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.local.dir", work.toString())
            .config("spark.sql.warehouse.dir", work.resolve("warehouse").toString())
            .config("spark.sql.files.maxPartitionBytes", PARTITION_BYTES)
            .config("spark.hadoop.io.compression.codecs", CODEC)
            .getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void readsOneFileInSeveralPartitions(String format) throws IOException {
    Path file = write(format, Map.of());
    byte[] marker = HexFormat.of().parseHex("89C8F5C6E68D0002");
    assertArrayEquals(marker, Arrays.copyOf(Files.readAllBytes(file), marker.length));

    List<Row> rows = read(format, file).withColumn("part", spark_partition_id()).collectAsList();
    long partitionsWithRows = rows.stream().map(row -> row.getInt(3)).distinct().count();
    assertTrue(partitionsWithRows >= 4, partitionsWithRows + " partitions");
    assertAllRows(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json"})
  void writesAndReadsInArchiveMode(String format) throws IOException {
    Path file = write(format, Map.of("io.compression.codec.huff.archive", "true"));
    assertAllRows(read(format, file).collectAsList());
    long byMatches = Files.size(write(format, Map.of("io.compression.codec.huff.effort", "4")));
    assertTrue(Files.size(file) < 0.75 * byMatches, Files.size(file) + " against " + byMatches);
  }

  @Test
  void anIntactFileThatNeedsMoreMemoryIsNotIgnoredAsCorrupt() throws IOException {
    String file = write("csv", Map.of()).toString();
    var reader = spark.read().schema(SCHEMA).option("io.compression.codec.huff.memorylimit", "32k");
    spark.conf().set("spark.sql.files.ignoreCorruptFiles", true);
    try {
      assertFailsWith("memorylimit=", () -> reader.csv(file).count());
    } finally {
      spark.conf().unset("spark.sql.files.ignoreCorruptFiles");
    }
    reader.option("ignoreCorruptFiles", true);
    assertFailsWith("memorylimit=", () -> reader.csv(file).count());
  }

  private static void assertAllRows(List<Row> rows) {
    assertIterableEquals(
        LongStream.range(0, ROWS).mapToObj(SparkJobTest::row).toList(),
        rows.stream()
            .sorted(Comparator.comparingLong(row -> row.getLong(0)))
            .map(row -> RowFactory.create(row.get(0), row.get(1), row.get(2)))
            .toList());
  }

  @Test
  void takesAPropertyAsAWriteOption() {
    Path out = folder.resolve("out");
    var writer =
        spark
            .range(1)
            .write()
            .option("compression", CODEC)
            .option("io.compression.codec.huff.effort", 10);
    assertFailsWith("io.compression.codec.huff.effort cannot be", () -> writer.csv(out.toString()));
  }

  @Test
  void failsOnACutFile() throws IOException {
    byte[] sound = Files.readAllBytes(write("csv", Map.of()));
    Path cut = Files.write(folder.resolve("cut.csv.huff"), Arrays.copyOf(sound, sound.length - 1));
    assertFailsWith("HuffTruncatedException", () -> read("csv", cut).count());
  }

  private static void assertFailsWith(String cause, Executable job) {
    List<String> causes =
        Stream.<Throwable>iterate(
                assertThrows(Exception.class, job), Objects::nonNull, Throwable::getCause)
            .map(Throwable::toString)
            .toList();
    assertTrue(causes.stream().anyMatch(text -> text.contains(cause)), causes.toString());
  }

  private static Row row(long id) {
    String note = "née \"" + id % 1000 + "\", " + "x".repeat((int) (id % 20)) + ".";
    return RowFactory.create(id, id * id, note);
  }

  private Path write(String format, Map<String, String> properties) throws IOException {
    Path out = Files.createTempDirectory(folder, format).resolve("out");
    spark
        .range(0, ROWS, 1, 1)
        .selectExpr(COLUMNS)
        .write()
        .format(format)
        .option("header", true)
        .option("compression", CODEC)
        .options(properties)
        .save(out.toString());
    try (Stream<Path> files = Files.list(out)) {
      List<Path> parts = files.filter(file -> file.toString().endsWith(".huff")).toList();
      assertEquals(1, parts.size());
      return parts.get(0);
    }
  }

  private static Dataset<Row> read(String format, Path file) {
    return spark.read().format(format).schema(SCHEMA).option("header", true).load(file.toString());
  }
}
