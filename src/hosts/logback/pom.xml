<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.huffcodec</groupId>
    <artifactId>huff-hosts-test</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>logback</artifactId>

  <properties>
    <examples>rollover/*.java,logback/*.java</examples>
    <tests>**/RolloverContract.java,**/Logback*.java</tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
  </dependencies>
</project>
