package io.huffcodec.segment;

/** How closely the codes of a sequence follow its bytes. */
public enum Grain {
  FINE(2048, 0),
  FAST(8192, 20),
  /** For literals, where a new table takes more of the reader's time than it does of the size. */
  COARSE(16384, 25),
  /** For tokens and the like, whose counts hardly drift. */
  BROAD(65536, 20);

  final int chunkBytes;

  /** What a new table must save to be worth its time, in thousandths of a chunk's coded size. */
  final int minGainPerMille;

  Grain(int chunkBytes, int minGainPerMille) {
    this.chunkBytes = chunkBytes;
    this.minGainPerMille = minGainPerMille;
  }
}
