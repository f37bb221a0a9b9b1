package io.huffcodec.model.columns.writing;

import io.huffcodec.model.columns.Templates;
import io.huffcodec.support.bits.BitWriter;

/** Writes templates one after another. */
public final class TemplateWriter {
  public final BitWriter bytes = new BitWriter();

  /** Takes fixed text that holds no mark. */
  public void fixed(byte[] text, int start, int length) {
    bytes.writeBytes(text, start, length);
  }

  /** Takes one of the meanings of {@link Templates}. */
  public void mark(int meaning) {
    bytes.writeByte(Templates.MARK);
    bytes.writeVarint(meaning);
  }
}
