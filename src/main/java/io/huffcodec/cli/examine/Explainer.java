package io.huffcodec.cli.examine;

import io.huffcodec.format.Alphabet;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.report.Explanation;
import java.io.IOException;
import java.io.InputStream;

/** Builds one optimal code for plain input of any length, in memory that the alphabet bounds. */
public final class Explainer {
  private Explainer() {}

  /** Takes any alphabet but planes; {@code auto} stands for bytes. */
  public static Explanation explain(InputStream in, Alphabet alphabet) throws IOException {
    return explain(SymbolCounts.take(in, alphabet));
  }

  static Explanation explain(SymbolCounts census) throws HuffException {
    UnlimitedCode code = new UnlimitedCode(census.counts, census.names);
    return new Explanation(
        census.alphabet,
        census.length,
        census.leftoverBits(),
        code.leaves,
        code.joins,
        new HeaderCosts(census, code).all());
  }
}
