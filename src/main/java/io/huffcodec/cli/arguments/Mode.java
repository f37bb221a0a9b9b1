package io.huffcodec.cli.arguments;

import java.util.Set;

/** What the command was asked to do. */
public enum Mode {
  COMPRESS,
  DECOMPRESS,
  SALVAGE,
  TEST,
  LIST,
  ENTRIES,
  INSPECT,
  EXPLAIN,
  TRAIN,
  HELP,
  VERSION,
  COMPLETION;

  /** Tells whether each input gets an output of its own. */
  public boolean converts() {
    return this == COMPRESS || this == DECOMPRESS || this == SALVAGE;
  }

  public boolean readsHuff() {
    return Set.of(DECOMPRESS, SALVAGE, TEST, LIST, ENTRIES, INSPECT).contains(this);
  }
}
