package io.huffcodec.cli;

/** What the command was asked to do. */
enum Mode {
  COMPRESS,
  DECOMPRESS,
  SALVAGE,
  TEST,
  LIST,
  INSPECT,
  TRAIN,
  HELP,
  VERSION,
  COMPLETION;

  boolean readsHuff() {
    return this == DECOMPRESS || this == SALVAGE || this == TEST || this == LIST || this == INSPECT;
  }
}
