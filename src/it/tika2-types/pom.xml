<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.huffcodec.consumers</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>tika2-types</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.huffcodec</groupId>
      <artifactId>huff</artifactId>
      <version>@project.version@</version>
      <classifier>tika2</classifier>
    </dependency>
    <dependency>
      <groupId>org.apache.tika</groupId>
      <artifactId>tika-core</artifactId>
      <version>2.9.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <arguments>
            <argument>--class-path</argument>
            <classpath/>
            <argument>consumer.Tika2TypesConsumer</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
