package io.huffcodec.model.trained;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The file form of a trained code. */
public final class TableFile {
  /** No table file is longer. */
  private static final int MAX_FILE_BYTES = 1024;

  private static final FileSignature SIGNATURE = new FileSignature('T', "table file");

  private TableFile() {}

  /** Gives the code for some counts its file, and so its id. */
  static TrainedCode create(TableTrainer counts) {
    BitWriter out = new BitWriter();
    out.writeBytes(SIGNATURE.startArray(FileSignature.BYTES), 0, FileSignature.BYTES);
    CodeTree tree = counts.writeCode(out);
    int checksum = Bytes.crc32c(new CRC32C(), out.array(), 0, out.position());
    out.writeInt(checksum);
    return new TrainedCode(tree, checksum, out.toByteArray());
  }

  public static boolean hasMagic(byte[] first) {
    return SIGNATURE.hasMagic(first);
  }

  /** Reads a table file, which must be all that the source holds. */
  public static TrainedCode read(InputStream source) throws IOException {
    byte[] file = source.readNBytes(MAX_FILE_BYTES + 1);
    SIGNATURE.check(file);
    int checked = file.length - Integer.BYTES;
    if (checked < FileSignature.BYTES) {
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
    in.skipBits(8 * FileSignature.BYTES);
    CodeTree tree = new CodeTableReader().readFullByteCode(in);
    if (in.position() != checked) {
      throw in.corrupt("table file has bytes after its table");
    }
    return new TrainedCode(tree, Bytes.getInt(file, checked), file);
  }
}
