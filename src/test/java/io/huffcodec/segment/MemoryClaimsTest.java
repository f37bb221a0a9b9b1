package io.huffcodec.segment;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.frame.BlockBuffer;
import io.huffcodec.segment.MemoryBudget.Claim;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryClaimsTest {
  /** Every kind at its costliest, one after another, since buffers are kept from block to block. */
  @Test
  void noFileNeedsMoreThanTheDocumented32Mib() {
    List<Claim> claims = new ArrayList<>(BlockBuffer.largestClaims());
    for (SegmentKind kind : SegmentKind.values()) {
      claims.addAll(kind.largestClaims());
    }
    assertEquals(32 * 1024, MemoryBudget.MOST_KIB);
    MemoryBudget budget = new MemoryBudget(MemoryBudget.MOST_KIB);
    for (Claim claim : claims) {
      assertDoesNotThrow(() -> budget.claim(claim.use(), claim.bytes(), 0), claim.toString());
    }
  }
}
