package io.huffcodec.cli;

import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.ByteRange;
import io.huffcodec.cli.arguments.Mode;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.StandardStreams;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.files.Source;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Judges, before any input is consumed, whether the optimising compiler would pay for itself. */
final class RunLength {
  /** For decoding and plain Huffman coding. Work that is slower for each byte has less room. */
  private static final long SHORT_BYTES = 256 << 20;

  private RunLength() {}

  static boolean isLong(Options options, StandardStreams streams) {
    long room = SHORT_BYTES;
    if (options.anyFormat) {
      room /= 64; // Other formats do not tell their content's size.
    } else if (options.mode == Mode.COMPRESS && !options.coding.isPlainHuffman()) {
      room /= options.coding.effort() >= 7 ? 256 : 2;
    }
    for (int next = 0; next < options.files.size() && room >= 0; next++) {
      try {
        Path file = Source.pathOf(options.files.get(next), streams);
        room -= Files.isRegularFile(file) ? bytesToCode(file, options) : Long.MAX_VALUE;
      } catch (IOException cannotTell) {
        return true;
      }
    }
    return room < 0 || !options.fileLists.isEmpty();
  }

  private static long bytesToCode(Path file, Options options) throws IOException {
    ByteRange range = options.range;
    long wanted =
        range == null ? Long.MAX_VALUE : range.isFromEnd() ? range.offset() : range.length();
    boolean readsHeads =
        options.mode == Mode.LIST || (options.mode == Mode.ENTRIES && !options.salvages);
    if (readsHeads || wanted < SHORT_BYTES) {
      return 0;
    }
    if (!options.mode.readsHuff() || options.anyFormat) {
      return Files.size(file);
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long position = channel.position(); // Some systems share it with standard input.
      try {
        return new Examiner(HuffParameters.DEFAULT).list(channel).decoded();
      } finally {
        channel.position(position);
      }
    }
  }
}
