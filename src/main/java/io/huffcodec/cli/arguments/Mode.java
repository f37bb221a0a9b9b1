package io.huffcodec.cli.arguments;

/** What the command was asked to do. */
public enum Mode {
  COMPRESS,
  DECOMPRESS,
  SALVAGE,
  TEST,
  LIST,
  INSPECT,
  EXPLAIN,
  TRAIN,
  HELP,
  VERSION,
  COMPLETION;

  public boolean readsHuff() {
    return this == DECOMPRESS || this == SALVAGE || this == TEST || this == LIST || this == INSPECT;
  }
}
