package io.huffcodec.segment.choosing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.cutters.Cutter;
import io.huffcodec.model.columns.cutters.StretchFinder;
import io.huffcodec.model.columns.planning.WorkBudget;
import io.huffcodec.model.matches.MatchSequences;
import io.huffcodec.model.matches.search.DealFinder;
import io.huffcodec.model.matches.search.MatchFinder;
import io.huffcodec.model.matches.search.SearchStrategy;
import io.huffcodec.segment.DealtSegment;
import io.huffcodec.segment.Grain;
import io.huffcodec.segment.SequenceWriter;
import io.huffcodec.segment.WritingStyle;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.testing.Huff;
import io.huffcodec.testing.Programs;
import io.huffcodec.testing.SpecFile;
import io.huffcodec.testing.TabularText;
import io.huffcodec.testing.Wire;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ModelCheckTest {
  private static final byte[] TABLE = TabularText.ofEachSyntax(2000, 1).get(0);

  /** It writes over the text that it was only to look at, which makes its columns very small. */
  private static final Cutter WRONG =
      (rows, parent, from, to) -> {
        Arrays.fill(rows.text(), from, to, (byte) 'x');
        for (int at = from; at < to; at += 100) {
          rows.endRow(Math.min(at + 100, to));
        }
      };

  private static BitWriter writeWithTheWrongCutter(ModelCheck check) {
    SequenceWriter sequences =
        new SequenceWriter(new WritingStyle(HeaderFormat.AUTO, PayloadLayout.AUTO));
    WorkBudget spent = new WorkBudget();
    spent.spend(1);
    ColumnsCandidate columns = new ColumnsCandidate(Effort.of(4).columns(), sequences, null, spent);
    columns.aim(TABLE, new StretchFinder.Stretch(WRONG, 0, TABLE.length), false);
    BitWriter out = new BitWriter();
    new Trial(TABLE.length, Effort.of(4), check)
        .enter(CandidateKind.BYTES, () -> Candidate.of(sequences.at(Grain.FAST)))
        .enter(CandidateKind.COLUMNS, () -> columns)
        .tryWrite(TABLE, 0, TABLE.length, out);
    return out;
  }

  @Test
  void bytesThatAModelGetsWrongAreWrittenWithoutIt() throws IOException {
    AtomicInteger mismatches = new AtomicInteger();
    BitWriter out = writeWithTheWrongCutter(new ModelCheck(mismatches::incrementAndGet));
    byte[] file = SpecFile.of(TABLE, new Wire().bytes(out.toByteArray()));
    assertEquals(1, mismatches.get());
    assertArrayEquals(TABLE, Huff.decompress(file));
    assertEquals(Set.of("bytes"), Huff.kinds(file));
  }

  @Test
  void underTheTestsAMismatchFails() {
    assertThrows(AssertionError.class, () -> writeWithTheWrongCutter(new ModelCheck()));
  }

  @Test
  void outputThatAReaderRefusesIsAMismatch() {
    BitWriter out = new BitWriter();
    out.writeBytes(new byte[] {12, 3, 7}, 0, 3);
    assertFalse(new ModelCheck(() -> {}).passes(out, 0, TABLE, 0, 3));
  }

  @Test
  void aDealThatIsWrittenWronglyIsAMismatch() {
    byte[] data = Programs.ELF_ARM.object(50_000, 1);
    MatchFinder finder = new MatchFinder(SearchStrategy.SPARSE);
    finder.startBlock(0, data.length, null);
    MatchSequences found = finder.find(data, 0, data.length);
    DealFinder dealer = new DealFinder(1);
    assertTrue(dealer.find(finder, found, data, 0, data.length, 0));
    ByteSequenceWriter codes =
        new SequenceWriter(new WritingStyle(HeaderFormat.AUTO, PayloadLayout.AUTO)).at(Grain.FAST);
    ByteSequenceWriter spoiler =
        (bytes, start, end, out) -> codes.write(new byte[end], start, end, out);
    for (ByteSequenceWriter hands : List.of(codes, spoiler)) {
      BitWriter out = new BitWriter();
      DealtSegment.write(found, dealer.deals, data.length, hands, codes, out);
      assertEquals(
          hands.equals(codes),
          new ModelCheck(() -> {}).passes(out, 0, found, dealer.deals, data.length));
    }
  }
}
