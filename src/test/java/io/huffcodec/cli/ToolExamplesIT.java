package io.huffcodec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Samples;
import io.huffcodec.testing.TabularText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples for logrotate, less, pandas and DuckDB. src/hosts runs those in Java. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class ToolExamplesIT {
  private static final int ROWS = 20_000;
  private static final String TABLE = TabularText.csv(ROWS, 1);
  private static final List<String> DAMAGED = List.of("cut.huff", "flipped.huff", "missing.huff");

  /** Rotates logs/app.log twice, since the example compresses a log at its second rotation. */
  private static final String ROTATE =
      """
      mkdir logs; cp table logs/app.log
      sed "s|/var/log/app|$PWD/logs|; s|/usr/local|$PROJECT|" "$PROJECT/examples/logrotate/app.conf" >conf
      chmod go-w conf logs
      logrotate -f -s state conf
      echo newer >logs/app.log
      logrotate -f -s state conf
      """;

  @TempDir Path folder;

  /** The damage follows whole rows, so that a reader that ignores it sees a valid table. */
  @BeforeEach
  void writeTables() throws IOException {
    int half = TABLE.indexOf('\n', TABLE.length() / 2) + 1;
    byte[] first = archive(TABLE.substring(0, half));
    byte[] whole = Samples.concat(first, archive(TABLE.substring(half)));
    Files.writeString(folder.resolve("table"), TABLE);
    Files.write(folder.resolve("it's whole.huff"), whole);
    Files.write(folder.resolve("cut.huff"), Arrays.copyOf(whole, first.length + 100));
    whole[first.length + 100] ^= 1;
    Files.write(folder.resolve("flipped.huff"), whole);
  }

  private static byte[] archive(String text) throws IOException {
    return Huff.compress(text.getBytes(UTF_8), HuffParameters.builder().archive(true));
  }

  private Outcome run(String script) throws Exception {
    return new Shell(folder).run(script);
  }

  @Test
  void logrotateCompressesInArchiveMode() throws Exception {
    Shell.assumeInstalled("logrotate");
    run(ROTATE).assertQuietSuccess();
    Path logs = folder.resolve("logs");
    assertEquals(List.of("app.log", "app.log.1", "app.log.2.huff"), Folders.names(logs));
    assertArrayEquals(archive(TABLE), Files.readAllBytes(logs.resolve("app.log.2.huff")));
  }

  @Test
  void logrotateKeepsALogThatHuffFailsOn() throws Exception {
    Shell.assumeInstalled("logrotate");
    Outcome outcome = run("export JAVA_HOME=$PWD\n" + ROTATE);
    assertEquals(1, outcome.exitCode);
    assertTrue(outcome.err.contains("Java 17 or later is needed"), outcome.err);
    assertEquals(TABLE, Files.readString(folder.resolve("logs/app.log.1")));
  }

  @Test
  void lessShowsTheContentOrEndsWithTheError() throws Exception {
    Shell.assumeInstalled("less");
    String less = "LESSOPEN=\"||$PROJECT/examples/less/lessopen.sh %s\" less ";
    assertEquals(TABLE, run(less + "\"it's whole.huff\"").assertQuietSuccess().text());
    assertEquals(TABLE, run(less + "table").assertQuietSuccess().text());
    assertEquals("", run("huff </dev/null >empty.huff; " + less + "empty.huff").text());
    assertTrue(run(less + "cut.huff | tail -1").text().startsWith("huff: cut.huff: "));
  }

  @Test
  void pandasReadsAllRowsOrFails() throws Exception {
    String find =
        "for p in python3 /usr/bin/python3; do $p -c 'import pandas' && echo $p && break; done";
    String python = run(find).text().strip();
    assumeFalse(python.isEmpty() && !"true".equals(System.getenv("CI")), "pandas is not installed");
    String start = "PYTHONPATH=$PROJECT/examples/pandas " + python + " -B ";
    assertEquals(
        ROWS + " rows\n", run(start + "-m read_huff \"it's whole.huff\"").assertSucceeded().text());
    for (String name : DAMAGED) {
      Outcome outcome = run(start + "-m read_huff " + name);
      assertEquals("1 ", outcome.exitCode + " " + outcome.text());
      assertTrue(outcome.err.contains("OSError: huff: " + name), outcome.err);
    }
    String firstRows =
        """
        - <<END
        import pandas, read_huff
        with read_huff.open_huff("it's whole.huff") as content:
            print(len(pandas.read_csv(content, nrows=3)))
        END
        """;
    assertEquals("3\n", run(start + firstRows).assertSucceeded().text());
  }

  @Test
  void duckdbGetsAllRowsOrNoTable() throws Exception {
    Shell.assumeInstalled("duckdb");
    String load = "\"$PROJECT/examples/duckdb/load-csv.sh\" ";
    run(load + "\"it's whole.huff\" db 'my \"table'").assertSucceeded();
    for (String name : DAMAGED) {
      Outcome outcome = run(load + name + " db partial");
      assertTrue(outcome.exitCode != 0 && outcome.err.contains("huff: " + name), outcome.err);
    }
    String query = "duckdb -list -noheader db 'SHOW TABLES; SELECT count(*) FROM \"my \"\"table\"'";
    assertEquals("my \"table\n" + ROWS + "\n", run(query).assertSucceeded().text());
  }
}
