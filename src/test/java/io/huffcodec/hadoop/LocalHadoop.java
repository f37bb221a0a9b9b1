package io.huffcodec.hadoop;

import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.mapred.JobConf;

/** Hadoop on local files, with no checksum files to catch damage before the codec does. */
final class LocalHadoop {
  private LocalHadoop() {}

  static JobConf configuration() {
    JobConf configuration = new JobConf();
    configuration.setClass("fs.file.impl", RawLocalFileSystem.class, FileSystem.class);
    // The cache asks for the current user, which Hadoop 3.4.1 cannot do from JDK 23 on.
    configuration.setBoolean("fs.file.impl.disable.cache", true);
    return configuration;
  }

  static Path path(java.nio.file.Path file) {
    return new Path(file.toUri());
  }

  /** Returns Hadoop's own count of the bytes read from local files so far. */
  static long bytesRead() {
    var statistics = FileSystem.getGlobalStorageStatistics().get("file");
    return statistics == null ? 0 : statistics.getLong("bytesRead");
  }
}
