<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.huffcodec</groupId>
  <artifactId>huff-hosts-test</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <description>
    Compiles the Java in the examples folder, and runs it and the packaged huff jar in their hosts.
    From the top folder, after mvn package: mvn -f src/hosts/pom.xml test
  </description>

  <!-- No two of the loggers can share a class path. -->
  <modules>
    <module>log4j2</module>
    <module>log4j3</module>
    <module>logback</module>
    <module>services</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The folder that holds .mvn. -->
    <top>${maven.multiModuleProjectDirectory}</top>
    <huff.jar>${top}/target/huff.jar</huff.jar>
    <!-- Each module names its examples, and its tests from the folder "rollover" and its own. -->
    <examples/>
    <tests>**/*.java</tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.huffcodec</groupId>
      <artifactId>huff</artifactId>
      <version>packaged</version>
      <scope>system</scope>
      <systemPath>${huff.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${top}/target/hosts/${project.artifactId}</directory>
    <sourceDirectory>${top}/examples</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <includes>${examples}</includes>
          <testIncludes>${tests}</testIncludes>
          <compilerArgs>
            <!-- The hosts' class files name annotations that their jars leave out. -->
            <arg>-Xlint:all,-classfile,-processing</arg>
            <arg>-Werror</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>${project.basedir}/src/test/java,${project.basedir}/../rollover</compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <systemPropertyVariables>
            <example.folder>${top}/examples/${project.artifactId}</example.folder>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
