package io.huffcodec.frame;

import io.huffcodec.block.EncoderSettings;
import io.huffcodec.memory.MemoryBudget;
import io.huffcodec.memory.MemoryBudget.Claim;
import java.util.ArrayList;
import java.util.List;

/** Keeps what a writer makes within the memory limit of its reader. */
public final class ReaderMemory {
  /** Such blocks need under 32 KiB to read, and smaller ones would hardly need less. */
  private static final int LEAST_BLOCK_SIZE = 1024;

  private ReaderMemory() {}

  /**
   * Returns settings that the limit can read. Tables of words and pairs go first, since they take
   * the most memory for the least gain. Then blocks are halved.
   */
  public static EncoderSettings fit(EncoderSettings wanted, int limitKib) {
    if (limitKib == MemoryBudget.NO_LIMIT || neededKib(wanted) <= limitKib) {
      return wanted;
    }
    EncoderSettings settings = wanted.withoutWideTables();
    while (neededKib(settings) > limitKib && settings.blockSize() > LEAST_BLOCK_SIZE) {
      settings = settings.withBlockSize(Math.max(settings.blockSize() / 2, LEAST_BLOCK_SIZE));
    }
    return settings;
  }

  /** Returns a limit that is enough for anything written with the settings. */
  public static long neededKib(EncoderSettings settings) {
    int size = settings.blockSize();
    List<Claim> claims = new ArrayList<>(settings.readerClaims());
    claims.addAll(BlockBuffer.claims(BodyEncoder.maxBodyLength(settings, size), size));
    return MemoryBudget.kibFor(claims);
  }
}
