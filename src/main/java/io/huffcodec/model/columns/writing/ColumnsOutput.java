package io.huffcodec.model.columns.writing;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.model.columns.NumberPlanes;
import io.huffcodec.support.bits.BitWriter;

/**
 * The fields of a columns segment. The text is coded last, so that matches reach across columns.
 */
public final class ColumnsOutput {
  /** The templates, and then the values of all text columns. */
  public final BitWriter text = new BitWriter();

  private final BitWriter fields = new BitWriter();
  private final ByteSequenceWriter parts;

  public ColumnsOutput(TemplateWriter templates, ByteSequenceWriter parts) {
    this.parts = parts;
    text.writeBytes(templates.bytes.array(), 0, templates.bytes.position());
  }

  /** Takes a form, a key, a base or a unit. */
  public void varint(long value) {
    fields.writeVarint(value);
  }

  public void numbers(long[] numbers, int from, int to) {
    NumberPlanes.write(numbers, from, to, parts, fields);
  }

  public void text(Column column) {
    column.writeText(0, column.count, text);
  }

  public void positions(Column column) {
    column.writePositions(0, column.count, parts, fields);
  }

  /** Writes all that follows the segment's length. */
  public void writeTo(BitWriter out, int rows, ByteSequenceWriter textPart) {
    out.writeVarint(rows);
    out.writeVarint(text.position());
    textPart.write(text.array(), 0, text.position(), out);
    out.writeBytes(fields.array(), 0, fields.position());
  }
}
