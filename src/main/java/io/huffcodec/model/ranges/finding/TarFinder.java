package io.huffcodec.model.ranges.finding;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.huffcodec.model.ranges.Range;
import io.huffcodec.model.ranges.RangeKind;
import io.huffcodec.support.bits.Bytes;
import java.util.List;

/**
 * Follows a stream from block to block, and finds what a tar's reader needs for a listing: headers,
 * long names, pax records, sparse maps and the zeros at the end. A wrong guess costs only size.
 */
final class TarFinder {
  private static final int RECORD = 512;

  // The fields of a header.
  private static final int SIZE = 124;
  private static final int SIZE_BYTES = 12;
  private static final int CHECKSUM = 148;
  private static final int CHECKSUM_BYTES = 8;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;
  private static final int SPARSE_GOES_ON = 482;
  private static final int EXTENSION_GOES_ON = 504;

  private static final int USTA = Bytes.getInt("usta".getBytes(US_ASCII), 0);

  /** These types hold the long names or the pax records of the next entry. */
  private static final String METADATA_TYPES = "LKxg";

  /** More zeros than the largest usual padding are no longer the end of a tar. */
  private static final int MAX_END_RECORDS = 256;

  /** The record that is expected to be a header, as far as it has come. */
  private final byte[] record = new byte[RECORD];

  private int filled;

  /** Whether the last record was part of a tar. */
  private boolean isInTar;

  private boolean expectsExtension;
  private int endRecords;

  // What follows the latest header, or lies before the next record that could be one.
  private long skipped;
  private boolean skipsMetadata;

  void find(byte[] data, int start, int end, List<Range> out) {
    for (int at = start, to; at < end; at = to) {
      boolean isApart;
      if (skipped > 0 && !expectsExtension) {
        to = at + (int) Math.min(skipped, end - at);
        skipped -= to - at;
        isApart = skipsMetadata;
      } else if (!isInTar
          && filled == 0
          && end - at >= RECORD
          && Bytes.getInt(data, at + MAGIC) != USTA) {
        to = at + RECORD;
        isApart = false;
      } else {
        to = Math.min(at + RECORD - filled, end);
        System.arraycopy(data, at, record, filled, to - at);
        filled = (filled + to - at) % RECORD;
        isInTar = filled == 0 ? takeRecord() : isInTar;
        isApart = isInTar;
      }
      if (isApart) {
        RangeFinder.add(new Range(RangeKind.APART, at - start, to - start, 0), out);
      }
    }
  }

  /** Tells whether the whole record belongs to a tar, and notes what follows it. */
  private boolean takeRecord() {
    if (expectsExtension) {
      expectsExtension = record[EXTENSION_GOES_ON] != 0;
      return true;
    }
    int sum = CHECKSUM_BYTES * ' ';
    for (int at = 0; at < RECORD; at++) {
      sum += at >= CHECKSUM && at < CHECKSUM + CHECKSUM_BYTES ? 0 : record[at] & 0xFF;
    }
    if (sum != number(CHECKSUM, CHECKSUM_BYTES)) {
      return isInTar && sum == CHECKSUM_BYTES * ' ' && ++endRecords < MAX_END_RECORDS;
    }
    endRecords = 0;
    expectsExtension = record[TYPE] == 'S' && record[SPARSE_GOES_ON] != 0;
    skipsMetadata = METADATA_TYPES.indexOf(record[TYPE]) >= 0;
    skipped = record[TYPE] == '5' ? 0 : (number(SIZE, SIZE_BYTES) + RECORD - 1) & -RECORD;
    return true;
  }

  /** Reads octal digits, or base 256 after a byte with its top bit set. */
  private long number(int start, int length) {
    long value = 0;
    for (int at = start; at < start + length; at++) {
      if (record[start] < 0) {
        value = at == start ? 0 : (value << Byte.SIZE) | (record[at] & 0xFF);
      } else if (record[at] >= '0' && record[at] <= '7') {
        value = 8 * value + record[at] - '0';
      }
    }
    return value;
  }
}
