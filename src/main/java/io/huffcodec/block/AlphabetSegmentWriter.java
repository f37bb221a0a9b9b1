package io.huffcodec.block;

import io.huffcodec.alphabet.BitSymbols;
import io.huffcodec.alphabet.Planes;
import io.huffcodec.alphabet.WordSymbols;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.bits.Empty;
import io.huffcodec.code.CodeBuilder;
import io.huffcodec.format.Alphabet;
import io.huffcodec.header.LabelWriter;
import io.huffcodec.header.NumberLabels;
import io.huffcodec.header.TableWriter;
import io.huffcodec.payload.Layout;
import io.huffcodec.payload.OneStreamEncoder;

/** Writes bytes as bits, words and planes segments. */
final class AlphabetSegmentWriter {
  /** Symbols cut at a time: a multiple of 8, so that each batch of bit groups is whole bytes. */
  static final int BATCH = 4096;

  private final EncoderSettings settings;
  private final SimpleSegmentWriter simple;
  private final CodeBuilder code = new CodeBuilder();
  private final TableWriter tables;
  private final OneStreamEncoder payload = new OneStreamEncoder();
  private final WordSymbols words = new WordSymbols();
  private byte[] planes = Empty.BYTES;

  AlphabetSegmentWriter(EncoderSettings settings, SimpleSegmentWriter simple) {
    this.settings = settings;
    this.simple = simple;
    this.tables = new TableWriter(settings.header());
  }

  void write(Alphabet alphabet, byte[] data, int start, int end, BitWriter out) {
    switch (alphabet.kind()) {
      case BITS -> writeBits(alphabet.width(), data, start, end, out);
      case PLANES -> writePlanes(alphabet.width(), data, start, end, out);
      case WORDS -> {
        for (int next = start; next < end; ) {
          next = writeWords(data, next, end, out);
        }
      }
      case AUTO, BYTES -> simple.write(data, start, end, out);
    }
  }

  private void writePlanes(int width, byte[] data, int start, int end, BitWriter out) {
    int length = end - start;
    if (planes.length < length) {
      planes = new byte[Bytes.capacityFor(length)];
    }
    Planes.split(data, start, length, width, planes);
    out.writeByte(SegmentKind.PLANES);
    out.writeByte(width);
    out.writeVarint(length);
    for (int plane = 0; plane < width; plane++) {
      int planeEnd = Planes.start(plane + 1, length, width);
      simple.write(planes, Planes.start(plane, length, width), planeEnd, out);
    }
  }

  private void writeBits(int width, byte[] data, int start, int end, BitWriter out) {
    int count = BitSymbols.count(end - start, width);
    char[] symbols = new char[Math.min(count, BATCH)];
    int[] counts = new int[1 << width];
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(count - done, BATCH);
      BitSymbols.split(data, start + done / 8 * width, width, symbols, batch);
      for (int i = 0; i < batch; i++) {
        counts[symbols[i]]++;
      }
    }
    if (!buildCode(counts)) {
      simple.write(data, start, end, out);
      return;
    }
    out.writeByte(SegmentKind.BITS);
    out.writeByte(width);
    out.writeVarint(end - start);
    int leftoverBits = BitSymbols.leftoverBits(end - start, width);
    out.writeBits(BitSymbols.leftover(data, start, end, width), leftoverBits);
    out.padToByte();
    writeTable(new NumberLabels().start(width), count, out);
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(count - done, BATCH);
      BitSymbols.split(data, start + done / 8 * width, width, symbols, batch);
      payload.encode(symbols, batch, out);
    }
    out.padToByte();
  }

  /** Writes one segment, and returns where its text ends. */
  private int writeWords(byte[] data, int start, int end, BitWriter out) {
    int textEnd = words.cut(data, start, end);
    if (!buildCode(words.counts())) {
      simple.write(data, start, textEnd, out);
      return textEnd;
    }
    int mark = out.position();
    out.writeByte(SegmentKind.WORDS);
    out.writeVarint(textEnd - start);
    writeTable(words.labels(simple), words.count(), out);
    payload.encode(words.symbols(), words.count(), out);
    out.padToByte();
    if (settings.prefersStoring(out.position() - mark, textEnd - start)) {
      out.seek(mark);
      SimpleSegmentWriter.writeStored(data, start, textEnd, out);
    }
    return textEnd;
  }

  /** Returns false if there are not two distinct symbols; such data is coded as bytes. */
  private boolean buildCode(int[] counts) {
    return code.build(counts, counts.length, OneStreamEncoder.MAX_FAST_LENGTH);
  }

  private void writeTable(LabelWriter labels, int count, BitWriter out) {
    payload.load(tables.write(code, labels, count, out), labels.alphabetSize());
    out.reserve(Layout.maxBytes(Layout.ONE_STREAM, code.payloadBits()));
    out.writeByte(Layout.ONE_STREAM);
  }
}
