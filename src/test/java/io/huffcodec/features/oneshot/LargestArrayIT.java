package io.huffcodec.features.oneshot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.huffcodec.HuffCompressor;
import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffDecompressor;
import io.huffcodec.HuffParameters;
import io.huffcodec.testing.Processes;
import io.huffcodec.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Indexes at the end of the largest array are one addition away from overflow. */
@Tag("slow")
class LargestArrayIT {
  /** Prints each effort that codes the array's last bytes as it does a copy of them. */
  public static final class Coder {
    private Coder() {}

    public static void main(String[] args) throws IOException {
      byte[] data = Samples.concat(Samples.prose(80_000, 1), Samples.noise(20_000, 1));
      byte[] huge = new byte[Integer.MAX_VALUE - 8];
      int start = huge.length - data.length;
      for (int effort = 1; effort <= 9; effort++) {
        System.arraycopy(data, 0, huge, start, data.length);
        HuffParameters parameters =
            HuffParameters.builder().effort(effort).blockSize(data.length).build();
        HuffCompressor compressor = new HuffCompressor(parameters);
        byte[] member = new byte[2 * data.length];
        int length = compressor.compress(huge, start, data.length, member, 0, member.length);
        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        try (OutputStream out = new HuffCompressorOutputStream(streamed, parameters)) {
          out.write(huge, start, data.length);
        }
        Arrays.fill(huge, start, huge.length, (byte) 0);
        new HuffDecompressor().decompress(member, 0, length, huge, start, data.length);
        byte[] expected = compressor.compress(data);
        if (Arrays.equals(expected, Arrays.copyOf(member, length))
            && Arrays.equals(expected, streamed.toByteArray())
            && Arrays.equals(data, Arrays.copyOfRange(huge, start, huge.length))) {
          System.out.print(effort);
        }
      }
    }
  }

  @Test
  void everyEffortCodesItsLastBytes() throws Exception {
    ProcessBuilder jvm = Processes.java("-Xmx2300m", "-XX:+UseG1GC", Coder.class.getName());
    assertEquals("123456789", Processes.output(jvm, Duration.ofMinutes(2)));
  }
}
