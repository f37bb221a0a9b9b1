package io.huffcodec.container.buffer;

import io.huffcodec.container.frame.BlockDecoder;
import io.huffcodec.container.frame.BlockHead;
import io.huffcodec.container.frame.DecoderSettings;
import io.huffcodec.container.frame.ReaderMemory;
import io.huffcodec.container.frame.RecordReader;
import io.huffcodec.container.frame.Window;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.HuffLimitException;
import io.huffcodec.support.memory.MemoryBudget;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads all the members in a source region. It is reused, and always answers as a new one. */
public final class BufferDecoder {
  /** Serves a source that has no array. */
  private final class Source extends InputStream {
    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] data, int offset, int length) {
      int count = Math.min(length, source.remaining());
      guard.get(data, offset, count);
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public long skip(long count) {
      int skipped = (int) Math.min(count, source.remaining());
      source.advance(skipped);
      return skipped;
    }
  }

  /** All that a failure could leave half changed, and all that counts against the memory limit. */
  private final class Scratch {
    private final RecordReader records = settings.newRecordReader(new Source(), true);
    private final BlockDecoder decoder = new BlockDecoder(settings, settings.newBudget(), null);

    // Of the heads that were last added up.
    private int longestWindow;
    private int itsReach;
    private long itsPosition;

    long addUpHeads() throws IOException {
      restart();
      longestWindow = 0;
      long total = 0;
      int window = 0;
      for (BlockHead head = decoder.head(); records.next(head); records.skipBody(head)) {
        total = settings.addOutput(total, head);
        window = Window.lengthAfter(window, head);
        if (window > longestWindow) {
          longestWindow = window;
          itsReach = head.reach();
          itsPosition = head.position();
        }
      }
      records.restart(); // Lets go of the caller's array.
      return total;
    }

    void decodeBlocks() throws IOException {
      restart();
      while (records.next(decoder.head())) {
        decodeBlock(decoder.head());
      }
      records.restart(); // Lets go of the caller's array.
    }

    private void restart() {
      guard.rewind();
      if (source.hasArray()) {
        records.restart(source.array(), source.position(), source.length());
      } else {
        records.restart();
      }
    }

    private void decodeBlock(BlockHead head) throws IOException {
      if (settings.addOutput(target.done(), head) > target.length()) {
        throw new HuffLimitException(
            "the target of " + target.length() + " bytes is too small", head.position());
      }
      if (target.hasArray() && decoder.block().fits(target.position(), head.size())) {
        byte[] array = target.array();
        int body = source.position() + (int) head.bodyPosition();
        if (!source.hasArray()
            || !decoder.tryDecodeInPlace(records, source.array(), body, array, target.position())) {
          decoder.readBody(records);
          decoder.decodeInto(array, target.position());
        }
        target.advance(head.size());
      } else {
        decoder.readBody(records);
        decoder.decode();
        target.put(decoder.block().bytes(), decoder.block().start(), head.size());
      }
    }
  }

  private final BufferCall call = new BufferCall();
  private final Region source = call.source;
  private final Region target = call.target;
  private final SourceGuard guard = new SourceGuard(source);
  private final DecoderSettings settings;

  /** Nothing claims from it, so the room for a result does not depend on earlier calls. */
  private final MemoryBudget resultBudget;

  /** Null at first, and after a failure. */
  private @Nullable Scratch scratch;

  public BufferDecoder(DecoderSettings settings) {
    this.settings = settings;
    this.resultBudget = settings.newBudget();
  }

  /** Starts a call. The other methods need one that is not yet closed. */
  public BufferCall begin() {
    return call.begin();
  }

  /** Adds up the heads, which checks all but the bodies. */
  public long decodedLength() throws IOException {
    guard.start(false);
    try {
      return scratch().addUpHeads();
    } catch (Throwable failure) {
      scratch = null;
      throw failure;
    }
  }

  public byte[] decodeToArray() throws IOException {
    long length = decodedLength();
    if (length > BufferEncoder.MAX_ARRAY_LENGTH) {
      throw new HuffLimitException("output of " + length + " bytes does not fit an array", 0);
    }
    Scratch heads = scratch();
    ReaderMemory.requireWindow(
        heads.longestWindow, heads.itsReach, heads.itsPosition, length, settings);
    resultBudget.requireRoom(length, 0);
    byte[] result = new byte[(int) length];
    target.aim(result, 0, result.length);
    decodeToTarget();
    return result;
  }

  /** Returns the count of bytes put in the target. After a failure, zeros are in their place. */
  public int decodeToTarget() throws IOException {
    target.requireTargetFor(source);
    guard.start(target.mayHideOverlapWith(source));
    boolean holdsEarlierClaims = scratch != null && scratch.decoder.hasClaims();
    try {
      return decodeOnce();
    } catch (HuffLimitException refusal) {
      if (!holdsEarlierClaims || !MemoryBudget.isCauseOf(refusal)) {
        throw refusal;
      }
      // Memory kept from earlier calls may have caused the refusal, so try again without it.
      target.rewind();
      return decodeOnce();
    }
  }

  private int decodeOnce() throws IOException {
    boolean whole = false;
    try {
      scratch().decodeBlocks();
      guard.requireReadIntact();
      whole = true;
      return target.done();
    } catch (HuffException refusal) {
      // The input is not to blame for damage that this call did to it.
      guard.requireIntact();
      throw refusal;
    } finally {
      if (!whole) {
        scratch = null;
        target.erase();
      }
    }
  }

  private Scratch scratch() {
    if (scratch == null) {
      scratch = new Scratch();
    }
    return scratch;
  }
}
