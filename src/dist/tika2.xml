<?xml version="1.0" encoding="UTF-8"?>
<!-- The types where Tika 2 looks for them. In huff.jar, jlink would refuse a package of Tika's. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>tika2</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/resources/custom-mimetypes.xml</source>
      <destName>org/apache/tika/mime/custom-mimetypes.xml</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
