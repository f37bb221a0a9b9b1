package io.huffcodec.cli.examine;

import io.huffcodec.format.HuffTruncatedException;
import io.huffcodec.format.NotHuffException;
import io.huffcodec.huffman.header.CodeTableReader;
import io.huffcodec.huffman.header.NumberLabels;
import io.huffcodec.huffman.payload.Histogram;
import io.huffcodec.model.dictionary.Dictionary;
import io.huffcodec.model.dictionary.DictionaryFile;
import io.huffcodec.model.trained.TableFile;
import io.huffcodec.model.trained.TrainedCode;
import io.huffcodec.segment.Reports;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.Bytes;
import io.huffcodec.support.report.DictionaryReport;
import io.huffcodec.support.report.TableReport;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells table files and dictionary files from others, and describes them. */
public final class TrainedFiles {
  /** The magic and the version. */
  private static final int BYTES_BEFORE_TABLE = 6;

  private TrainedFiles() {}

  public static boolean startsTable(byte[] first) {
    return TableFile.hasMagic(first);
  }

  public static boolean startsDictionary(byte[] first) {
    return DictionaryFile.hasMagic(first);
  }

  public static DictionaryReport describeDictionary(InputStream source) throws IOException {
    Dictionary dictionary = DictionaryFile.read(source);
    return new DictionaryReport(
        TrainedCode.formatId(dictionary.id()),
        dictionary.content().length(),
        dictionary.hasOwnCodes());
  }

  /** Returns null for input of another kind, of which it reads about a KiB. */
  public static @Nullable TableReport describe(InputStream source) throws IOException {
    TrainedCode code;
    try {
      code = TableFile.read(source);
    } catch (NotHuffException e) {
      return null;
    } catch (HuffTruncatedException e) {
      // A huff file starts with the same byte as a table file, so one byte does not tell.
      if (e.getOffset() < 2) {
        return null;
      }
      throw e;
    }
    byte[] file = code.toFile();
    BitReader in = new BitReader();
    in.reset(Arrays.copyOf(file, file.length + Bytes.SLACK), file.length, 0);
    in.skipBits(Byte.SIZE * BYTES_BEFORE_TABLE);
    CodeTableReader table = new CodeTableReader();
    table.read(in, new NumberLabels().start(Byte.SIZE), Histogram.SYMBOLS);
    return new TableReport(
        TrainedCode.formatId(code.id()),
        table.format(),
        table.shapeBits(),
        table.labelBits(),
        Reports.leaves(code.tree(), Character::toString));
  }
}
