<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of `mvn package` that no Maven plugin does. -->
<project default="finish">
  <target name="finish" depends="tika2-types,shell-files"/>

  <!--
    Tika 2 reads its types from a folder named for one of its own packages. A module that listed
    that package could not load beside Tika, so the copy goes in once the descriptor is final.
    jlink refuses a file outside the listed packages, and must be told to leave this one out.
  -->
  <target name="tika2-types">
    <property name="jar" value="${project.build.directory}/huff.jar"/>
    <!-- Zip entries hold local time, so only a time with no zone is reproducible. -->
    <zip destfile="${jar}.tmp" encoding="UTF-8" modificationtime="01/01/2000 12:00 PM">
      <zipfileset src="${jar}"/>
      <zipfileset src="${jar}" includes="custom-mimetypes.xml" prefix="org/apache/tika/mime"/>
    </zip>
    <move file="${jar}.tmp" tofile="${jar}"/>
  </target>

  <target name="shell-files">
    <presetdef name="print">
      <java classpath="${class-path}" fork="true" failonerror="true" logError="true"/>
    </presetdef>
    <print classname="io.huffcodec.cli.arguments.ManPage" output="${project.build.directory}/huff.1">
      <arg value="${project.version}"/>
    </print>
    <print classname="io.huffcodec.cli.Main" output="${project.build.directory}/completion.sh">
      <arg value="--completion"/>
    </print>
  </target>
</project>
