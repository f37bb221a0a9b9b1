package io.huffcodec.trained;

import io.huffcodec.bits.BitReader;
import io.huffcodec.bits.BitWriter;
import io.huffcodec.bits.Bytes;
import io.huffcodec.code.CodeBuilder;
import io.huffcodec.code.CodeTree;
import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.HuffUnsupportedException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.header.NumberLabels;
import io.huffcodec.header.TableReader;
import io.huffcodec.header.TableWriter;
import io.huffcodec.payload.FourStreamEncoder;
import io.huffcodec.payload.FourStreamTable;
import io.huffcodec.payload.Histogram;
import io.huffcodec.payload.Layout;
import io.huffcodec.payload.OneStreamDecoder;
import io.huffcodec.payload.OneStreamEncoder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** A code for all 256 bytes that is kept outside the data, with its file form. Immutable. */
public final class TrainedCode {
  /** No table file is longer. */
  public static final int MAX_FILE_BYTES = 1024;

  private static final byte[] MAGIC = {(byte) 0x89, 'H', 'U', 'F', 'T'};
  private static final int VERSION = 1;

  /** Sample counts are scaled to add up to about this, so that they fit the code builder. */
  private static final int SCALED_TOTAL = 1 << 28;

  public final CodeTree tree;
  public final OneStreamEncoder oneStreamEncoder = new OneStreamEncoder();
  public final OneStreamDecoder oneStreamDecoder;
  public final FourStreamEncoder fourStreamEncoder = new FourStreamEncoder();
  public final FourStreamTable fourStreamTable = new FourStreamTable();
  private final byte[] file;

  private TrainedCode(CodeTree tree, byte[] file) {
    this.tree = tree;
    this.file = file;
    oneStreamEncoder.load(tree, Histogram.SYMBOLS);
    oneStreamDecoder = new OneStreamDecoder(tree);
    oneStreamDecoder.load(Integer.MAX_VALUE);
    if (tree.height() <= Layout.MAX_FOUR_STREAM_LENGTH) {
      fourStreamEncoder.load(tree);
      fourStreamTable.load(tree, Integer.MAX_VALUE);
    }
  }

  /** Builds the code for 256 counts, of which at least one is positive. */
  public static TrainedCode train(long[] sampleCounts) {
    double scale = (double) SCALED_TOTAL / Arrays.stream(sampleCounts).sum();
    int[] counts = new int[Histogram.SYMBOLS];
    // The one added gives a codeword to bytes that the samples lack.
    Arrays.setAll(counts, value -> (int) (sampleCounts[value] * scale) + 1);
    CodeBuilder code = new CodeBuilder();
    code.build(counts, counts.length, Layout.MAX_FOUR_STREAM_LENGTH);

    BitWriter out = new BitWriter();
    out.writeBytes(MAGIC, 0, MAGIC.length);
    out.writeByte(VERSION);
    CodeTree tree =
        new TableWriter(HeaderFormat.AUTO).write(code, byteLabels(), counts.length, out);
    out.writeInt(Bytes.crc32c(new CRC32C(), out.array(), 0, out.position()));
    return new TrainedCode(tree, out.toByteArray());
  }

  /** Reads a whole table file. */
  public static TrainedCode parse(byte[] file) throws HuffException {
    int compared = Math.min(file.length, MAGIC.length);
    if (!Arrays.equals(file, 0, compared, MAGIC, 0, compared)) {
      throw new NotHuffException("not a huff table file", 0);
    }
    if (file.length > MAGIC.length && file[MAGIC.length] != VERSION) {
      int version = file[MAGIC.length] & 0xFF;
      throw new HuffUnsupportedException("unknown table file version " + version, MAGIC.length);
    }
    int checked = file.length - Integer.BYTES;
    if (checked <= MAGIC.length) {
      throw new HuffTruncatedException("table file is cut short", file.length);
    }
    if (file.length > MAX_FILE_BYTES) {
      throw new HuffCorruptException("table file is longer than 1,024 bytes", MAX_FILE_BYTES);
    }
    if (Bytes.crc32c(new CRC32C(), file, 0, checked) != Bytes.getInt(file, checked)) {
      throw new HuffCorruptException("table file fails its checksum", checked);
    }

    BitReader in = new BitReader();
    in.reset(Arrays.copyOf(file, checked + Bytes.SLACK), checked, 0);
    in.skipBits(8 * (MAGIC.length + 1));
    TableReader table = new TableReader();
    int count = table.read(in, byteLabels(), Histogram.SYMBOLS);
    if (count != Histogram.SYMBOLS || table.tree().size() != Histogram.SYMBOLS) {
      throw in.corrupt("table file does not give all 256 bytes a codeword");
    }
    if (in.position() != checked) {
      throw in.corrupt("table file has bytes after its table");
    }
    return new TrainedCode(table.tree(), file.clone());
  }

  private static NumberLabels byteLabels() {
    return new NumberLabels().start(Byte.SIZE);
  }

  /** Returns the id that segments carry, which is the file's checksum. */
  public int id() {
    return Bytes.getInt(file, file.length - Integer.BYTES);
  }

  public static String formatId(int id) {
    return HexFormat.of().toHexDigits(id);
  }

  public byte[] toFile() {
    return file.clone();
  }

  public long payloadBits(int[] counts) {
    long bits = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      bits += (long) counts[tree.label(leaf)] * tree.depth(leaf);
    }
    return bits;
  }
}
