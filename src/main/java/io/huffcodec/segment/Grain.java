package io.huffcodec.segment;

/** How closely the codes of a sequence follow its bytes. */
public enum Grain {
  FAST(8192, 20),
  FINE(2048, 0);

  final int chunkBytes;

  /** What a new table must save to be worth its time, in thousandths of a chunk's coded size. */
  final int minGainPerMille;

  Grain(int chunkBytes, int minGainPerMille) {
    this.chunkBytes = chunkBytes;
    this.minGainPerMille = minGainPerMille;
  }
}
