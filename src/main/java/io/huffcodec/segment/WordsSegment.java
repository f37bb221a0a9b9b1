package io.huffcodec.segment;

import static io.huffcodec.segment.WideSymbols.BATCH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.huffcodec.format.HuffException;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.alphabet.Vocabulary;
import io.huffcodec.model.alphabet.WordLabelReader;
import io.huffcodec.model.alphabet.WordSymbols;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.memory.Claim;
import io.huffcodec.support.report.SegmentReport.Coding;
import java.util.List;

/** Bytes cut into words, with the vocabulary as the table's labels. */
public final class WordsSegment {
  private WordsSegment() {}

  static List<Claim> largestClaims() {
    return claims(SegmentDecoder.MAX_LENGTH);
  }

  /** Returns the most that reading a segment of up to this length claims. */
  public static List<Claim> claims(int length) {
    int words = Math.min(length, Vocabulary.MAX_WORDS);
    return List.of(
        WideSymbols.claim(words),
        new Claim(Claim.Purpose.VOCABULARY, WordLabelReader.mostBytes(words, length)));
  }

  public static final class Writer implements ByteSequenceWriter {
    private final WritingStyle style;
    private final ByteSequenceWriter sequences;
    private final WideSymbols.Writer wide;
    private final WordSymbols words = new WordSymbols();

    public Writer(WritingStyle style, ByteSequenceWriter sequences) {
      this.style = style;
      this.sequences = sequences;
      this.wide = new WideSymbols.Writer(style);
    }

    /** Starts a new segment whenever the vocabulary is full. */
    @Override
    public void write(byte[] data, int start, int end, BitWriter out) {
      for (int from = start, to; from < end; from = to) {
        to = words.cut(data, from, end);
        writeCut(data, from, to, out);
      }
    }

    private void writeCut(byte[] data, int start, int end, BitWriter out) {
      if (!wide.buildCode(words.counts())) {
        sequences.write(data, start, end, out);
        return;
      }
      int mark = out.position();
      SegmentKind.WORDS.writeId(out);
      out.writeVarint(end - start);
      wide.writeTable(words.labels(sequences), words.count(), out);
      wide.append(words.symbols(), words.count(), out);
      out.padToByte();
      if (style.prefersStoring(out.position() - mark, end - start)) {
        out.seek(mark);
        StoredSegment.write(data, start, end, out);
      }
    }
  }

  static final class Reader implements SegmentReader {
    private final SegmentDecoder decoder;
    private final Vocabulary vocabulary = new Vocabulary();
    private final WordLabelReader labels;

    Reader(SegmentDecoder decoder) {
      this.decoder = decoder;
      this.labels = new WordLabelReader(vocabulary, decoder, decoder.budget);
    }

    @Override
    public int read(BitReader in, byte[] out, int origin, int start, int end) throws HuffException {
      int length = SegmentReader.readLength(in, end - start);

      WideSymbols.Reader wide = decoder.wideSymbols(in);
      int count = wide.readTable(in, labels.start(length), length);
      int next = start;
      for (int done = 0; done < count && next >= 0; done += BATCH) {
        int batch = Math.min(count - done, BATCH);
        next = vocabulary.expand(wide.next(in, batch), batch, out, next, start + length);
      }
      if (next != start + length) {
        throw in.corrupt("words do not add up to the segment's length");
      }
      in.skipPadding();
      if (decoder.isObserved()) {
        Coding coding = wide.coding(in, word -> new String(vocabulary.copyOf(word), ISO_8859_1));
        decoder.report("words", length, coding);
      }
      return length;
    }
  }
}
