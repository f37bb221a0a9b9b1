package io.huffcodec.cli;

import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.files.Codec;
import io.huffcodec.cli.files.ForeignFormats;
import java.io.ByteArrayOutputStream;

/** Takes a copy of what is compressed, and warns as soon as it starts like another compressor's. */
final class ForeignDataWarning extends ByteArrayOutputStream {
  private final String name;
  private final Messages messages;

  ForeignDataWarning(String name, Messages messages) {
    this.name = name;
    this.messages = messages;
  }

  @Override
  public synchronized void write(byte[] data, int offset, int length) {
    int wanted = ForeignFormats.START_BYTES - size();
    super.write(data, offset, Math.min(length, wanted));
    if (wanted > 0 && length >= wanted) {
      Codec codec = Codec.of(ForeignFormats.detect(toByteArray()));
      if (codec != null && codec != Codec.HUFF) {
        messages.warn(name + ": is " + codec + " data; --any-format converts such files");
      }
    }
  }
}
