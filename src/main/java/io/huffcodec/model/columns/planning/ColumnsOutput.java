package io.huffcodec.model.columns.planning;

import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitWriter;
import java.util.ArrayList;
import java.util.List;

/** What plans write to. The text is coded last, so that its matches reach across columns. */
final class ColumnsOutput {
  final BitWriter fields = new BitWriter();
  final BitWriter text = new BitWriter();

  /** Where the text of each column ends. */
  final List<Integer> textEnds = new ArrayList<>();

  final ByteSequenceWriter planes;

  ColumnsOutput(ByteSequenceWriter planes) {
    this.planes = planes;
  }
}
