package io.huffcodec;

import io.huffcodec.container.stream.PushSource;
import io.huffcodec.container.stream.StreamDecoder;
import io.huffcodec.container.stream.Threading;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffTruncatedException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Decompresses huff data that arrives in pieces, for event loops and other callers that may not
 * block. The pieces may be cut anywhere.
 *
 * <pre>{@code
 * HuffPushDecoder decoder = new HuffPushDecoder();
 * ByteBuffer room = ByteBuffer.allocate(8192);
 *
 * void onPiece(ByteBuffer piece, boolean isLast) throws IOException {
 *   HuffPushDecoder.Status status;
 *   do {
 *     status = decoder.decode(piece, room.clear(), isLast);
 *     consume(room.flip());
 *   } while (status == HuffPushDecoder.Status.HAS_OUTPUT || piece.hasRemaining());
 * }
 * }</pre>
 *
 * <p>It gives the same bytes, refuses the same input and takes the same memory as a {@link
 * HuffCompressorInputStream} that reads concatenated members on one thread. A block's bytes come
 * out as soon as its last byte is in and its checksum has passed.
 *
 * <p>A decoder never waits and starts no threads, so there is nothing to close. It is for one
 * input, and for one thread at a time.
 *
 * @since 1.2.0
 */
public final class HuffPushDecoder {
  /** Why a call to {@link #decode} has returned. */
  public enum Status {
    /** The source is used up, and all that can be decoded so far is handed out. */
    NEEDS_INPUT,
    /** The target is full, and more bytes are ready. The source may have bytes left. */
    HAS_OUTPUT,
    /**
     * A member is checked and handed out to its end, and no byte after it is taken. Stop here, or
     * call again to take what follows as another member.
     */
    MEMBER_END
  }

  private final PushSource input;
  private final StreamDecoder decoder;
  private boolean hasEnded;

  /** Makes a decoder with the default parameters. */
  public HuffPushDecoder() {
    this(HuffParameters.DEFAULT);
  }

  /**
   * Makes a decoder with limits, a trained table or dictionaries. The limit on output counts all
   * members together. A {@linkplain HuffParameters.Builder#dictionaryLookup lookup} is called
   * within {@link #decode}, so it should not block either.
   *
   * @param parameters what a reader uses of them, except the threads
   */
  public HuffPushDecoder(HuffParameters parameters) {
    input = new PushSource(parameters.decoder);
    decoder = new StreamDecoder(input.records(), parameters.decoder, Threading.NONE);
  }

  /**
   * Decodes until the source is used up, the target is full or a member ends. Both positions move
   * past the bytes that were used, and neither buffer is kept. A call decodes at most one block
   * more than the target has room for.
   *
   * <p>A failure is final: every later call fails too. Bytes that the failing call has put in the
   * target are checked, and its position counts them.
   *
   * @param source the next compressed bytes, starting with any that the last call left; may be
   *     empty
   * @param target where the decoded bytes go; it must not overlap the source
   * @param isLast whether the input ends with this source. If so, the input is whole once a call
   *     returns {@link Status#MEMBER_END} and leaves the source empty
   * @return what the decoder waits for; never {@link Status#NEEDS_INPUT} for the last source
   * @throws HuffTruncatedException if the input ends inside a member, or is empty
   * @throws HuffException if it cannot be decoded for another cause
   * @throws IOException if an earlier call failed with an unchecked exception or an error
   * @throws IllegalStateException if more bytes are given after the input was whole
   */
  public Status decode(ByteBuffer source, ByteBuffer target, boolean isLast) throws IOException {
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(target, "target");
    if (hasEnded && source.hasRemaining()) {
      throw new IllegalStateException("the input has already ended");
    }
    Status status;
    input.lend(source, isLast);
    try {
      status = decoder.fill(target) ? Status.HAS_OUTPUT : Status.MEMBER_END;
    } catch (InterruptedIOException stopped) {
      status = input.isAtMemberEnd() ? Status.MEMBER_END : Status.NEEDS_INPUT;
    } finally {
      input.endLoan();
    }
    hasEnded |= isLast && status == Status.MEMBER_END && !source.hasRemaining();
    return status;
  }
}
