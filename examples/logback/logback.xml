<configuration>
  <!-- Lets the last compression finish when the JVM exits. -->
  <shutdownHook/>
  <appender name="file" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <file>${logs}/app.log</file>
    <rollingPolicy class="examples.HuffRollingPolicy">
      <fileNamePattern>${logs}/app-%d.%i.log.huff</fileNamePattern>
      <maxFileSize>100MB</maxFileSize>
      <maxHistory>30</maxHistory>
    </rollingPolicy>
    <encoder>
      <pattern>%m%n</pattern>
    </encoder>
  </appender>
  <root level="info">
    <appender-ref ref="file"/>
  </root>
</configuration>
