package io.huffcodec.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.core.appender.RollingFileAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.junit.jupiter.api.Test;

/** Runs once with Log4j 2 and once with Log4j 3. */
class Log4jRolloverTest extends RolloverContract {
  @Override
  Run start() {
    Path settings = EXAMPLE.resolve("rollover.xml");
    var context = Configurator.initialize("rollover", null, settings.toUri());
    RollingFileAppender appender = context.getConfiguration().getAppender("file");
    return new Run(
        context.getRootLogger()::info,
        appender.getManager()::rollover,
        () -> context.stop(1, TimeUnit.MINUTES));
  }

  @Test
  void onlyTheLastSevenLogsAreKept() throws Exception {
    List<String> texts = new ArrayList<>();
    try (Run run = start()) {
      for (int i = 0; i < 9; i++) {
        texts.add(logOneFile(run, i));
      }
    }
    assertEquals(texts.subList(2, 9), rolledTexts());
  }

  @Test
  void anEmptyLogMakesNoFile() throws Exception {
    try (Run run = start()) {
      run.rollOver().run();
    }
    assertEquals(List.of(), rolledFiles());
    assertEquals("", Files.readString(logs.resolve("app.log")));
  }
}
