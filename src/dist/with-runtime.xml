<?xml version="1.0" encoding="UTF-8"?>
<!-- The command with what runtime.xml made. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>${os.name}-${os.arch}</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>command.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/bundle</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>huff-runtime/bin/java</include>
        <include>huff-runtime/lib/jspawnhelper</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>target/bundle</directory>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>huff-cli.jar</exclude>
        <exclude>huff-runtime/bin/*</exclude>
        <exclude>huff-runtime/lib/jspawnhelper</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
