package io.huffcodec.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.huffcodec.HuffParameters;
import io.huffcodec.HuffPushDecoder;
import io.huffcodec.HuffPushDecoder.Status;
import io.huffcodec.format.HuffException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntSupplier;

/**
 * All that a reader makes of a file.
 *
 * @param decoded the bytes that it handed out, in ISO 8859-1
 * @param refusal the exception's class, reason and offset, or nothing
 */
public record Outcome(String decoded, String refusal) {
  public static Outcome whole(byte[] decoded) {
    return new Outcome(new String(decoded, ISO_8859_1), "");
  }

  public static Outcome ofStream(byte[] file, HuffParameters.Builder parameters)
      throws IOException {
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    try (InputStream in = Huff.open(file, parameters)) {
      in.transferTo(decoded);
    } catch (HuffException e) {
      return new Outcome(decoded.toString(ISO_8859_1), e.toString());
    }
    return whole(decoded.toByteArray());
  }

  /** Feeds a push decoder. The sizes, up to 64 KiB, are those of each source and each target. */
  public static Outcome ofPushing(byte[] file, HuffParameters.Builder parameters, IntSupplier sizes)
      throws IOException {
    HuffPushDecoder decoder = new HuffPushDecoder(parameters.build());
    ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    ByteBuffer source = ByteBuffer.wrap(file).limit(0);
    ByteBuffer target = ByteBuffer.allocate(1 << 16);
    Status status = Status.NEEDS_INPUT;
    try {
      for (boolean isLast = false; !isLast; ) {
        isLast = source.limit() == file.length;
        source.limit(Math.min(source.limit() + sizes.getAsInt(), file.length));
        do {
          try {
            status = decoder.decode(source, target.clear().limit(sizes.getAsInt()), isLast);
          } finally {
            decoded.write(target.array(), 0, target.position());
          }
          assertFalse(status == Status.NEEDS_INPUT && source.hasRemaining());
          assertFalse(status == Status.HAS_OUTPUT && target.hasRemaining());
        } while (status == Status.HAS_OUTPUT || source.hasRemaining());
      }
    } catch (HuffException e) {
      return new Outcome(decoded.toString(ISO_8859_1), e.toString());
    }
    assertEquals(Status.MEMBER_END, status);
    return whole(decoded.toByteArray());
  }

  @Override
  public String toString() {
    return decoded.length() + " bytes with hash " + decoded.hashCode() + " " + refusal;
  }
}
