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

  /** Tells whether each input gets an output of its own. */
  boolean converts() {
    return this == COMPRESS || this == DECOMPRESS || this == SALVAGE;
  }

  public boolean readsHuff() {
    return this == DECOMPRESS || this == SALVAGE || this == TEST || this == LIST || this == INSPECT;
  }
}
