package io.huffcodec.model.matches;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.model.alphabet.ByteSequenceReader;
import io.huffcodec.model.alphabet.ByteSequenceWriter;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bytes;
import java.util.Arrays;

/**
 * How the bytes of a sequence are dealt to <i>hands</i> by their contexts. The sequence then holds
 * one hand after another, and each can have a code of its own. It is reused.
 */
public final class Deal {
  public static final int MAX_HANDS = 16;
  public static final int CONTEXTS = 256;

  /** What an instance holds. */
  public static final int FIXED_BYTES = CONTEXTS + 3 * Integer.BYTES * MAX_HANDS + 128;

  /** The hand of each context. */
  public final byte[] map = new byte[CONTEXTS + Bytes.SLACK];

  public int hands = 1;

  // For each hand, the index of its next byte and of its end.
  private final int[] next = new int[MAX_HANDS];
  private final int[] ends = new int[MAX_HANDS];

  /** Each hand's next byte, fetched ahead, since the context after it has to wait for it. */
  private final int[] tops = new int[MAX_HANDS];

  /** Writes the deal's fields, and then the sequence that holds {@code count} bytes by hands. */
  public void write(
      byte[] bytes,
      byte[] contexts,
      int count,
      BitWriter scratch,
      ByteSequenceWriter sequences,
      BitWriter out) {
    out.writeByte(hands);
    if (hands == 1) {
      sequences.write(bytes, 0, count, out);
      return;
    }
    sequences.write(map, 0, CONTEXTS, out);
    Arrays.fill(ends, 0);
    for (int i = 0; i < count; i++) {
      ends[map[contexts[i] & 0xFF]]++;
    }
    for (int hand = 0, start = 0; hand < hands; start = ends[hand++]) {
      if (hand < hands - 1) {
        out.writeVarint(ends[hand]);
      }
      next[hand] = start;
      ends[hand] += start;
    }
    scratch.seek(0);
    scratch.reserve(count);
    byte[] dealt = scratch.array();
    for (int i = 0; i < count; i++) {
      dealt[next[map[contexts[i] & 0xFF]]++] = bytes[i];
    }
    for (int hand = 0, start = 0; hand < hands; start = ends[hand++]) {
      sequences.write(dealt, start, ends[hand], out);
    }
  }

  /** Reads the fields of a deal whose sequence will lie from {@code start} to {@code end}. */
  public void read(BitReader in, ByteSequenceReader sequences, int start, int end)
      throws HuffException {
    hands = in.readByte();
    if (hands < 1 || hands > MAX_HANDS) {
      throw in.corrupt("count of hands " + hands + " is not from 1 to " + MAX_HANDS);
    }
    if (hands > 1) {
      sequences.read(in, map, 0, CONTEXTS, "map");
    }
    for (int context = 0; hands > 1 && context < CONTEXTS; context++) {
      if ((map[context] & 0xFF) >= hands) {
        throw in.corrupt("map names a hand that is not there");
      }
    }
    for (int hand = 0, from = start; hand < hands; from = ends[hand++]) {
      int count = hand < hands - 1 ? in.readVarint() : end - from;
      if (count > end - from) {
        throw in.corrupt("hands are longer than their sequence");
      }
      next[hand] = from;
      ends[hand] = from + count;
    }
  }

  /** Comes before the first {@link #take}, once the sequence is read. */
  void start(byte[] sequence) {
    for (int hand = 0; hand < hands; hand++) {
      tops[hand] = sequence[next[hand]];
    }
  }

  /**
   * Takes the next byte of a context's hand. A hand that runs out gives arbitrary bytes, which
   * {@link #finish} then refuses.
   */
  int take(byte[] sequence, int context) {
    int hand = map[context & 0xFF] & (MAX_HANDS - 1);
    int top = tops[hand];
    tops[hand] = sequence[Math.min(++next[hand], sequence.length - 1)];
    return top;
  }

  /**
   * Puts bytes that were dealt by the byte before back in their order.
   *
   * @param room an array with as many spare bytes from {@code roomStart} on
   */
  public void collect(byte[] sequence, int start, int end, byte[] room, int roomStart, BitReader in)
      throws HuffCorruptException {
    start(sequence);
    for (int at = roomStart, stop = roomStart + end - start, before = 0; at < stop; at++) {
      before = take(sequence, before);
      room[at] = (byte) before;
    }
    finish(in);
    System.arraycopy(room, roomStart, sequence, start, end - start);
  }

  /** Reads a deal and its sequence, and tells whether they give these bytes in these contexts. */
  public boolean gives(
      BitReader in, ByteSequenceReader sequences, BitWriter bytes, byte[] contexts, byte[] room)
      throws HuffException {
    read(in, sequences, 0, bytes.position());
    sequences.read(in, room, 0, bytes.position(), "");
    start(room);
    int wrong = 0;
    for (int i = 0; i < bytes.position(); i++) {
      wrong |= take(room, contexts[i]) ^ bytes.array()[i];
    }
    finish(in);
    return wrong == 0;
  }

  void finish(BitReader in) throws HuffCorruptException {
    if (!Arrays.equals(next, 0, hands, ends, 0, hands)) {
      throw in.corrupt("contexts do not use up each hand exactly");
    }
  }
}
