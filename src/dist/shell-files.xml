<?xml version="1.0" encoding="UTF-8"?>
<!-- Has the packaged command print its man page and its completion script. -->
<project default="shell-files">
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
