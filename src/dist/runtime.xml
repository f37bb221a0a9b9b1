<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the bundle's runtime in target/bundle, from the JDK that runs Maven. -->
<project default="aot-cache">
  <property name="bundle" location="${project.build.directory}/bundle"/>
  <property name="runtime" location="${bundle}/huff-runtime"/>
  <!-- JDK 17's class archive fits only one folder, so there bin/huff makes it on the first run. -->
  <condition property="has-aot">
    <javaversion atleast="25"/>
  </condition>

  <target name="runtime">
    <delete dir="${bundle}"/>
    <!-- Uncompressed classes load faster, and make a smaller tarball. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.base --strip-java-debug-attributes --no-header-files --no-man-pages"/>
      <arg value="--output=${runtime}"/>
    </exec>
  </target>

  <target name="aot-cache" depends="runtime" if="has-aot">
    <!-- The JVM refuses the cache unless the jar has the time that it will have in the tarball. -->
    <copy file="${project.build.directory}/huff-cli.jar" todir="${bundle}"/>
    <touch file="${bundle}/huff-cli.jar" datetime="${project.build.outputTimestamp}" pattern="yyyy-MM-dd'T'HH:mm:ssX"/>
    <property name="training" location="${project.build.directory}/bundle-training"/>
    <delete dir="${training}"/>
    <mkdir dir="${training}"/>
    <exec executable="${runtime}/bin/java" dir="${training}" output="${training}/log" failonerror="true">
      <!-- Adapters are machine code for this processor, and would crash an older one. -->
      <arg line="-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:+UseSerialGC"/>
      <arg value="-XX:AOTCacheOutput=${runtime}/huff-cli.aot"/>
      <arg line="-Dhuff.warmUp=true -jar"/>
      <arg value="${bundle}/huff-cli.jar"/>
      <arg line="sample --profile"/>
    </exec>
  </target>
</project>
