package io.huffcodec.model.trained;

import io.huffcodec.huffman.code.CodeTree;
import io.huffcodec.huffman.payload.Layout;
import io.huffcodec.huffman.payload.PayloadDecoder;
import io.huffcodec.huffman.payload.PayloadEncoder;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;

/** A code for all 256 bytes that is kept outside the data, with its loaded coders. Immutable. */
public final class TrainedCode {
  private final CodeTree tree;
  private final int id;
  private final byte[] file;
  private final Map<Layout, PayloadEncoder> encoders = new EnumMap<>(Layout.class);
  private final Map<Layout, PayloadDecoder> decoders = new EnumMap<>(Layout.class);

  TrainedCode(CodeTree tree, int id, byte[] file) {
    this.tree = tree;
    this.id = id;
    this.file = file;
    for (Layout layout : Layout.ALL) {
      if (layout.holds(tree)) {
        encoders.computeIfAbsent(layout, Layout::newEncoder).load(tree);
        decoders.computeIfAbsent(layout, Layout::newDecoder).load(tree, PayloadDecoder.KEPT);
      }
    }
  }

  public CodeTree tree() {
    return tree;
  }

  /** Returns the id that segments carry, which is the file's checksum. */
  public int id() {
    return id;
  }

  public static String formatId(int id) {
    return HexFormat.of().toHexDigits(id);
  }

  public byte[] toFile() {
    return file.clone();
  }

  /** Returns an encoder, for one thread, of a layout that holds this code. */
  public PayloadEncoder newEncoder(Layout layout) {
    return Objects.requireNonNull(encoders.get(layout)).share();
  }

  /** Returns a decoder, for one thread, of a layout that holds this code. */
  public PayloadDecoder newDecoder(Layout layout) {
    return Objects.requireNonNull(decoders.get(layout)).share();
  }

  public long payloadBits(int[] counts) {
    long bits = 0;
    for (int leaf = 0; leaf < tree.size(); leaf++) {
      bits += (long) counts[tree.label(leaf)] * tree.depth(leaf);
    }
    return bits;
  }
}
