package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;
import ch.qos.logback.core.status.StatusUtil;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogbackRolloverTest extends RolloverContract {
  private static final long PAST_MAX_FILE_SIZE = 1L << 30;

  private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
  private LoggerContext context;

  private void configure(String settings) throws Exception {
    context = new LoggerContext();
    context.setMDCAdapter(new LogbackMDCAdapter());
    var configurator = new JoranConfigurator();
    configurator.setContext(context);
    configurator.doConfigure(new ByteArrayInputStream(settings.getBytes(UTF_8)));
  }

  @Override
  Run start() throws Exception {
    configure(Files.readString(EXAMPLE.resolve("logback.xml")));
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    var appender = (RollingFileAppender<?>) root.getAppender("file");
    var policy = (TimeBasedRollingPolicy<?>) appender.getRollingPolicy();
    Runnable rollOver =
        () -> {
          policy.getLengthCounter().add(PAST_MAX_FILE_SIZE);
          assertTrue(policy.isTriggeringEvent(logs.resolve("app.log").toFile(), null));
          appender.rollover();
        };
    return new Run(root::info, rollOver, context::stop);
  }

  @Test
  void logsOlderThanTheHistoryAreRemoved() throws Exception {
    Path old = Files.createFile(logs.resolve("app-" + today.minusDays(35) + ".0.log.huff"));
    Path recent = Files.createFile(logs.resolve("app-" + today.minusDays(25) + ".0.log.huff"));
    try (Run run = start()) {
      logOneFile(run, 0);
    }
    assertFalse(Files.exists(old));
    assertTrue(Files.exists(recent));
  }

  @Test
  void aFailedCompressionKeepsThePlainLogAndLaterOnesGoOn() throws Exception {
    String first;
    String second;
    Path obstacle = logs.resolve("app-" + today + ".0.log.huff");
    try (Run run = start()) {
      Files.writeString(obstacle, "in the way");
      first = logOneFile(run, 0);
      second = logOneFile(run, 1);
    }
    assertEquals("in the way", Files.readString(obstacle));
    Files.delete(obstacle);
    assertEquals(List.of(first, second), rolledTexts());
    assertTrue(new StatusUtil(context).containsMatch("Cannot archive"));
  }

  @Test
  void aPatternWithoutTheSuffixIsRefused() throws Exception {
    configure(Files.readString(EXAMPLE.resolve("logback.xml")).replace(".huff", ""));
    assertTrue(new StatusUtil(context).containsMatch("HuffRollingPolicy needs"));
    context.stop();
  }
}
