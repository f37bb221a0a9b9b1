package io.huffcodec.cli;

import io.huffcodec.cli.console.Messages;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.cli.files.Sink;
import io.huffcodec.cli.files.Source;
import io.huffcodec.support.report.Loss;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes what is intact in one input, and reports each place that is not. */
final class Salvage implements Consumer<Loss> {
  private final String name;
  private final Messages messages;
  private int losses;

  /** The losses of one cause so far. A block is lost in many places if its front is intact. */
  private @Nullable Loss sum;

  private int places;

  private Salvage(String name, Messages messages) {
    this.name = name;
    this.messages = messages;
  }

  /** Returns the count of damaged places. */
  static int run(Source source, Sink sink, Examiner examiner, Messages messages)
      throws IOException {
    Salvage salvage = new Salvage(source.name, messages);
    // The search for the next block goes back and forth, which a pipe cannot.
    try {
      examiner.salvage(source.seekableOrCopy(), sink, salvage);
    } finally {
      salvage.report();
    }
    if (salvage.losses > 0 && sink.count() == 0) {
      throw new IOException("no intact block was found");
    }
    return salvage.losses;
  }

  @Override
  public void accept(Loss loss) {
    if (sum != null && sum.cause().equals(loss.cause()) && loss.lostBytes() != Loss.UNKNOWN) {
      sum = new Loss(sum.cause(), sum.outputOffset(), sum.lostBytes() + loss.lostBytes());
      places++;
    } else {
      report();
      sum = loss;
      places = 1;
    }
  }

  private void report() {
    Loss loss = sum;
    if (loss == null) {
      return;
    }
    losses++;
    String amount =
        loss.lostBytes() == Loss.UNKNOWN ? "an unknown number of" : Long.toString(loss.lostBytes());
    String lost =
        amount
            + (places == 1 ? " bytes lost at" : " bytes lost in " + places + " places from")
            + " output byte "
            + loss.outputOffset()
            + (loss.lostBytes() > 0 ? " and filled with zeros" : "");
    messages.print(name + ": " + lost + ": " + loss.cause().getMessage());
  }
}
