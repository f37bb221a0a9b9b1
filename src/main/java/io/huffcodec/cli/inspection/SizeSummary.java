package io.huffcodec.cli.inspection;

import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.PartListener;
import io.huffcodec.support.report.SegmentReport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds up what each model takes of a file, as its parts go by. */
final class SizeSummary implements PartListener {
  /** The bytes of the data that a model holds, and what it takes for them in the file. */
  record Share(String model, long length, long codedLength) {}

  private static final List<String> MODELS =
      List.of(
          "columns", "sorted", "matches", "numbers", "plain codes", "stored", "fronts", "framing");

  private final @Nullable PartListener next;
  private final long[] lengths = new long[MODELS.size()];
  private final long[] codedLengths = new long[MODELS.size()];

  /** The bytes of the current body, from the start of {@link #latest} on. */
  private int bodyLeft;

  /** The latest outermost segment of the current block. */
  private @Nullable SegmentReport latest;

  /** Passes every part on to {@code next}, if there is one. */
  SizeSummary(@Nullable PartListener next) {
    this.next = next;
  }

  @Override
  public void startMember(long number) {
    if (next != null) {
      next.startMember(number);
    }
  }

  @Override
  public void startBlock(long number, BlockReport block) {
    latest = null;
    bodyLeft = block.bodyLength() - block.frontLength();
    add("fronts", 0, block.frontLength());
    if (block.stored()) {
      add("stored", block.size(), block.size());
    }
    if (next != null) {
      next.startBlock(number, block);
    }
  }

  @Override
  public void segment(SegmentReport segment) {
    if (segment.part().isEmpty()) {
      // A segment is charged all the rest of the body, until another takes its part of that.
      if (latest != null) {
        bodyLeft -= (int) (segment.position() - latest.position());
        add(modelOf(latest), 0, -bodyLeft);
      }
      add(modelOf(segment), segment.length(), bodyLeft);
      latest = segment;
    }
    if (next != null) {
      next.segment(segment);
    }
  }

  /** Counts as framing whatever else a whole file of {@code fileLength} bytes holds. */
  void addFraming(long fileLength) {
    add("framing", 0, fileLength - codedLength());
  }

  long codedLength() {
    return shares().stream().mapToLong(Share::codedLength).sum();
  }

  /** Leaves out the models that take nothing. */
  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int i = 0; i < MODELS.size(); i++) {
      if (codedLengths[i] > 0) {
        shares.add(new Share(MODELS.get(i), lengths[i], codedLengths[i]));
      }
    }
    return shares;
  }

  private void add(String model, long length, long codedLength) {
    lengths[MODELS.indexOf(model)] += length;
    codedLengths[MODELS.indexOf(model)] += codedLength;
  }

  private static String modelOf(SegmentReport segment) {
    String kind = segment.kind().split(":", -1)[0];
    return switch (kind) {
      case "columns", "sorted", "matches", "stored" -> kind;
      case "short", "dealt" -> "matches";
      case "differences", "planes" -> "numbers";
      default -> "plain codes";
    };
  }
}
