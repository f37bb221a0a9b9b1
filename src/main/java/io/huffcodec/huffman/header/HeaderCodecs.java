package io.huffcodec.huffman.header;

import io.huffcodec.format.HeaderFormat;
import io.huffcodec.format.HuffException;
import io.huffcodec.support.bits.BitReader;
import io.huffcodec.support.bits.BitWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The header formats and their ids. Each is made when first used. */
final class HeaderCodecs {
  /** In order of id, from 1. Only ever append. */
  private static final List<HeaderFormat> BY_ID =
      List.of(
          HeaderFormat.CHILD_ARRAY,
          HeaderFormat.SCHWARTZ_KALLICK,
          HeaderFormat.BASE1,
          HeaderFormat.BASE2,
          HeaderFormat.CODEWORDS,
          HeaderFormat.PREORDER,
          HeaderFormat.PREORDER_INLINE,
          HeaderFormat.POSTORDER,
          HeaderFormat.COMPACT);

  private final Map<HeaderFormat, HeaderCodec> made = new EnumMap<>(HeaderFormat.class);

  static void writeId(HeaderFormat name, BitWriter out) {
    out.writeByte(BY_ID.indexOf(name) + 1);
  }

  static HeaderFormat readId(BitReader in) throws HuffException {
    int id = in.readByte();
    if (id < 1 || id > BY_ID.size()) {
      throw in.unsupported("header format", id);
    }
    return BY_ID.get(id - 1);
  }

  HeaderCodec get(HeaderFormat name) {
    return made.computeIfAbsent(name, HeaderCodecs::make);
  }

  private static HeaderCodec make(HeaderFormat name) {
    return switch (name) {
      case CHILD_ARRAY -> new ChildArrayFormat();
      case SCHWARTZ_KALLICK -> new SchwartzKallickFormat();
      case BASE1 -> new Base1Format();
      case BASE2 -> new Base2Format();
      case CODEWORDS -> new CodewordsFormat();
      case PREORDER -> new PreorderFormat(false);
      case PREORDER_INLINE -> new PreorderFormat(true);
      case POSTORDER -> new PostorderFormat();
      case COMPACT -> new CompactFormat();
      case AUTO -> throw new IllegalArgumentException("auto is a choice between formats");
    };
  }
}
