<Configuration>
  <Appenders>
    <HuffLog name="file" fileName="${sys:logs}/live.log.huff">
      <PatternLayout pattern="%m%n"/>
    </HuffLog>
  </Appenders>
  <Loggers>
    <Root level="info"><AppenderRef ref="file"/></Root>
  </Loggers>
</Configuration>
