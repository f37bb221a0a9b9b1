package io.huffcodec.huffman.payload;

import io.huffcodec.format.HuffCorruptException;
import io.huffcodec.format.HuffException;
import io.huffcodec.format.PayloadLayout;
import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.kernel.LaneCode;
import io.huffcodec.huffman.kernel.LanePacker;
import io.huffcodec.huffman.kernel.LaneState;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import io.huffcodec.support.bits.Bits;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The payload layouts, their ids, and the choice between them. */
public enum Layout {
  /** Packed from the high bit down. Holds any code, also of other symbols than bytes. */
  ONE_STREAM(1, 1, CodeTree.MAX_DEPTH, 0, OneStreamEncoder::new, OneStreamDecoder::new),

  /** Packed from the low bit up. */
  FOUR_STREAMS(
      2,
      FourStreams.STREAMS,
      FourStreams.MAX_LENGTH,
      FourStreams.FRAMING_BYTES,
      FourStreamEncoder::new,
      FourStreamDecoder::new),

  /** Interleaved for vector instructions. Holds only canonical trees. */
  LANES(
      3,
      LaneState.LANES,
      LaneCode.MAX_LENGTH,
      LanePacker.maxBytes(0),
      LaneEncoder::new,
      LaneDecoder::new);

  /** The longest codeword that every layout holds, to which writers limit their byte codes. */
  public static final int MAX_BYTE_CODE_LENGTH = FourStreams.MAX_LENGTH;

  public static final List<Layout> ALL = List.of(values());

  /** Below this count the size fields and the larger look-up cost more than they gain. */
  private static final int MIN_FOUR_STREAM_COUNT = 2048;

  /** Lanes waste about 250 bytes, which from this payload on is under 0.8%. */
  public static final int MIN_LANE_BITS = 8 * 32 * 1024;

  private final int id;
  private final int streams;
  private final int maxLength;
  private final int framingBytes;

  @SuppressWarnings("ImmutableEnumChecker") // Constructor references have no state.
  private final Supplier<PayloadEncoder> encoders;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Supplier<PayloadDecoder> decoders;

  Layout(
      int id,
      int streams,
      int maxLength,
      int framingBytes,
      Supplier<PayloadEncoder> encoders,
      Supplier<PayloadDecoder> decoders) {
    this.id = id;
    this.streams = streams;
    this.maxLength = maxLength;
    this.framingBytes = framingBytes;
    this.encoders = encoders;
    this.decoders = decoders;
  }

  /** Returns the layout to write {@code count} bytes in. */
  public static Layout choose(PayloadLayout wish, CodeTree tree, int count, long payloadBits) {
    if (wish == PayloadLayout.LANES && payloadBits >= MIN_LANE_BITS && LANES.holds(tree)) {
      return LANES;
    }
    return FOUR_STREAMS.holds(tree) && count >= MIN_FOUR_STREAM_COUNT ? FOUR_STREAMS : ONE_STREAM;
  }

  /** Reads the id of a payload of bytes. */
  public static Layout readId(BitReader in, CodeTree tree) throws HuffException {
    Layout layout = readId(in);
    if (!layout.holds(tree)) {
      throw layout.misuse(in);
    }
    return layout;
  }

  /** Reads the id of a payload of other symbols, which is always one stream. */
  public static void readWideId(BitReader in) throws HuffException {
    Layout layout = readId(in);
    if (layout != ONE_STREAM) {
      throw layout.misuse(in);
    }
  }

  private static Layout readId(BitReader in) throws HuffException {
    int id = in.readByte();
    for (int i = 0; i < ALL.size(); i++) {
      if (ALL.get(i).id == id) {
        return ALL.get(i);
      }
    }
    throw in.unsupported("payload layout", id);
  }

  private HuffCorruptException misuse(BitReader in) {
    String name = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String codewords = this == LANES ? "canonical codewords" : "codewords";
    return in.corrupt(
        name + " hold only bytes, with " + codewords + " of up to " + maxLength + " bits");
  }

  /** Writes the id, and reserves room for the payload. */
  public void writeId(long payloadBits, BitWriter out) {
    out.reserve(maxBytes(payloadBits));
    out.writeByte(id);
  }

  public boolean holds(CodeTree tree) {
    return tree.height() <= maxLength && (this != LANES || tree.isCanonical());
  }

  /** Returns how many of a payload's last bytes stand in it as they are. */
  public int uncodedBytes() {
    return this == LANES ? 2 * LaneState.LANES : 0;
  }

  public int streams() {
    return streams;
  }

  /** Returns the most bytes that a payload takes, with its id. */
  public int maxBytes(long payloadBits) {
    return 1 + framingBytes + Bits.toWholeBytes(payloadBits);
  }

  public PayloadEncoder newEncoder() {
    return encoders.get();
  }

  public PayloadDecoder newDecoder() {
    return decoders.get();
  }
}
