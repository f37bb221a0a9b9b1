package io.huffcodec.testing;

import io.huffcodec.HuffCompressorInputStream;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffSeekableByteChannel;
import io.huffcodec.cli.examine.Examiner;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.segment.choosing.EncoderSettings;
import io.huffcodec.settings.Internals;
import io.huffcodec.support.report.BlockReport;
import io.huffcodec.support.report.PartListener;
import io.huffcodec.support.report.SegmentReport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Whole arrays through the public streams. */
public final class Huff {
  private Huff() {}

  public static byte[] compress(byte[] data) throws IOException {
    return compress(data, HuffParameters.builder());
  }

  public static byte[] compress(byte[] data, HuffParameters.Builder parameters) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new HuffCompressorOutputStream(sink, parameters.build())) {
      out.write(data);
    }
    return sink.toByteArray();
  }

  /** Reads concatenated members. */
  public static byte[] decompress(byte[] file) throws IOException {
    return decompress(file, HuffParameters.builder());
  }

  public static byte[] decompress(byte[] file, HuffParameters.Builder parameters)
      throws IOException {
    try (InputStream in = open(file, parameters)) {
      return in.readAllBytes();
    }
  }

  public static HuffCompressorInputStream open(byte[] file, HuffParameters.Builder parameters) {
    return new HuffCompressorInputStream(new ByteArrayInputStream(file), true, parameters.build());
  }

  /** Returns the kinds of the segments in a file, as {@code --inspect} names them. */
  public static Set<String> kinds(byte[] file) throws IOException {
    return segments(file).stream()
        .map(SegmentReport::kind)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public static List<SegmentReport> segments(byte[] file) throws IOException {
    List<SegmentReport> segments = new ArrayList<>();
    PartListener listener =
        new PartListener() {
          @Override
          public void startMember(long number) {}

          @Override
          public void startBlock(long number, BlockReport block) {}

          @Override
          public void segment(SegmentReport segment) {
            segments.add(segment);
          }
        };
    new Examiner(HuffParameters.builder().skipPadding(true).build())
        .inspect(new ByteArrayInputStream(file), listener);
    return segments;
  }

  public static HuffSeekableByteChannel channel(byte[] file, HuffParameters.Builder parameters)
      throws IOException {
    return new HuffSeekableByteChannel(new SeekableInMemoryByteChannel(file), parameters.build());
  }

  public static byte[] readThroughChannel(byte[] file, HuffParameters.Builder parameters)
      throws IOException {
    try (InputStream in = Channels.newInputStream(channel(file, parameters))) {
      return in.readAllBytes();
    }
  }

  public static EncoderSettings encoderSettings(HuffParameters.Builder parameters) {
    return ReaderMemory.fit(Internals.settingsOf(parameters.build()));
  }

  public static DecoderSettings decoderSettings(HuffParameters.Builder parameters) {
    return new DecoderSettings(Internals.settingsOf(parameters.build()));
  }
}
