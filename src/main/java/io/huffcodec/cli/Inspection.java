package io.huffcodec.cli;

import io.huffcodec.format.NotHuffException;
import io.huffcodec.frame.BlockHead;
import io.huffcodec.frame.DecodeJob;
import io.huffcodec.frame.DecoderSettings;
import io.huffcodec.frame.RecordReader;
import java.io.IOException;
import java.io.InputStream;

/** Decodes each input, and shows its parts as they are found, so that any size will do. */
final class Inspection implements Task {
  private final DecoderSettings settings;
  private final InspectFormat format;
  private final Printer out;

  Inspection(DecoderSettings settings, InspectFormat format, Printer out) {
    this.settings = settings;
    this.format = format;
    this.out = out;
  }

  @Override
  public void run(Source source) throws IOException {
    InputStream in = ForeignFormats.rewindable(source);
    RecordReader records = new RecordReader(in, true);
    View view = format.newView(out);
    DecodeJob job = new DecodeJob(settings, view::segment);
    boolean hasBlock;
    try {
      hasBlock = records.next(job.head());
    } catch (NotHuffException e) {
      throw ForeignFormats.explain(in);
    }
    view.startFile(source.name);
    try {
      showMembers(records, job, hasBlock, view);
      view.endFile(null);
    } catch (IOException e) {
      view.endFile(Failures.describe(e));
      throw e;
    } finally {
      out.flush();
    }
  }

  private void showMembers(RecordReader records, DecodeJob job, boolean hasBlock, View view)
      throws IOException {
    BlockHead head = job.head();
    long members = 0;
    long blocks = 0;
    long decoded = 0;
    for (boolean more = hasBlock; ; more = records.next(head)) {
      // One step of the reader may pass any number of empty members.
      while (members < records.membersEnded() + (more ? 1 : 0)) {
        view.startMember(++members);
        blocks = 0;
      }
      if (!more) {
        return;
      }
      decoded = settings.addOutput(decoded, head);
      view.startBlock(++blocks, head);
      job.readBody(records);
      job.decode();
    }
  }
}
