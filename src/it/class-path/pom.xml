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
  <artifactId>class-path</artifactId>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>huff may pass on only Commons Compress and Commons IO.</message>
                  <excludes>
                    <exclude>*</exclude>
                  </excludes>
                  <includes>
                    <include>io.huffcodec:huff</include>
                    <include>org.apache.commons:commons-compress</include>
                    <include>commons-io:commons-io</include>
                    <!-- Commons Compress itself brings these two. -->
                    <include>commons-codec:commons-codec</include>
                    <include>org.apache.commons:commons-lang3</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <arguments>
            <argument>--class-path</argument>
            <classpath/>
            <argument>consumer.ClassPathConsumer</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
