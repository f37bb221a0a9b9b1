<!-- Needs HuffCompression. Without it, a rolled file is plain text, or effort 1 with log4j-compress. -->
<Configuration>
  <Appenders>
    <RollingFile name="file" fileName="${sys:logs}/app.log" filePattern="${sys:logs}/app-%i.log.huff">
      <PatternLayout pattern="%m%n"/>
      <SizeBasedTriggeringPolicy size="100 MB"/>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="info"><AppenderRef ref="file"/></Root>
  </Loggers>
</Configuration>
