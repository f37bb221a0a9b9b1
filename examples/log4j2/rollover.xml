<!-- Without HuffRolloverStrategy, Log4j 2 writes plain text to the files named .huff. -->
<Configuration>
  <Appenders>
    <RollingFile name="file" fileName="${sys:logs}/app.log" filePattern="${sys:logs}/app-%i.log.huff">
      <PatternLayout pattern="%m%n"/>
      <SizeBasedTriggeringPolicy size="100 MB"/>
      <HuffRolloverStrategy max="7"/>
    </RollingFile>
  </Appenders>
  <Loggers>
    <Root level="info"><AppenderRef ref="file"/></Root>
  </Loggers>
</Configuration>
