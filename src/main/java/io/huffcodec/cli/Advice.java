package io.huffcodec.cli;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.cli.arguments.Options;
import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.Codec;
import io.huffcodec.cli.files.ForeignFormats;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/** Looks at the start of what is compressed, and names an option that would suit it far better. */
final class Advice {
  private static final int SAMPLE_BYTES = 64 << 10;

  /** Below this, a file takes one block of a disk with any setting. */
  private static final int MIN_TRIAL_BYTES = 4 << 10;

  /** Bounds the time that trials add to a run over many files. */
  private static final int MAX_TRIALS = 16;

  private final boolean decodesForeign;
  private final Messages messages;
  private int trialsLeft;

  Advice(Options options, boolean errIsTerminal, Messages messages) {
    this.decodesForeign = options.anyFormat;
    this.messages = messages;
    this.trialsLeft =
        errIsTerminal && !options.quiet && options.coding.isDefault() ? MAX_TRIALS : 0;
  }

  Sample newSample(String name) {
    return new Sample(name);
  }

  private void advise(String name, byte[] start) {
    Codec codec = Codec.of(ForeignFormats.detect(start));
    if (codec != null && codec != Codec.HUFF && !decodesForeign) {
      messages.warn(name + ": is " + codec + " data; --any-format converts such files");
    } else if (trialsLeft > 0 && start.length >= MIN_TRIAL_BYTES) {
      trialsLeft--;
      int plain = compressedSize(start, HuffParameters.DEFAULT);
      int archived = compressedSize(start, HuffParameters.builder().archive(true).build());
      if (2 * archived < plain) {
        trialsLeft = 0;
        messages.warn(
            name
                + ": -a would make this about "
                + plain / archived
                + " times smaller; HUFF_EFFORT=archive makes -a the default");
      }
    }
  }

  private static int compressedSize(byte[] data, HuffParameters parameters) {
    return new HuffCompressor(parameters).compress(data).length;
  }

  /** Takes a copy of one input, and gives advice as soon as it has enough, even on a live pipe. */
  final class Sample extends OutputStream {
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private final int wanted = trialsLeft > 0 ? SAMPLE_BYTES : ForeignFormats.START_BYTES;
    private final String name;
    private boolean isJudged;

    private Sample(String name) {
      this.name = name;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int length) {
      start.write(data, offset, Math.min(length, wanted - start.size()));
      if (start.size() == wanted) {
        judge();
      }
    }

    /** Gives any advice, unless it has been given. Call it when the input has ended. */
    void judge() {
      if (!isJudged) {
        isJudged = true;
        advise(name, start.toByteArray());
      }
    }
  }
}
