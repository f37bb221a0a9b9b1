package io.huffcodec.testing;

import static io.huffcodec.testing.Samples.ascii;

import java.util.function.UnaryOperator;

/** Writes a member group by group, from the spec and with no check, and keeps what it gives. */
public final class SpecGroups {
  public static final int NO_REACH = -1;

  public final SpecFile file;

  private final StringBuilder decoded = new StringBuilder();
  private SpecDictionary dictionary = SpecDictionary.raw("");
  private long reach;
  private String window = "";

  // The next block's tag, and the fields after it.
  private int tag = 0x10;
  private Wire fields = new Wire();

  public SpecGroups() {
    this(2);
  }

  public SpecGroups(int version) {
    file = new SpecFile(version).member();
  }

  /** Makes the next block the first of a group. The blocks after it are linked. */
  public SpecGroups group(long newReach) {
    return group(SpecDictionary.raw(""), newReach);
  }

  public SpecGroups group(SpecDictionary newDictionary, long newReach) {
    dictionary = newDictionary;
    file.binding = 0;
    reach = newReach;
    window = "";
    boolean isNamed = !dictionary.content().isEmpty();
    fields = isNamed ? new Wire().u32(dictionary.id()) : new Wire();
    if (reach == NO_REACH) {
      tag = isNamed ? 0x40 : 0x10;
    } else {
      tag = isNamed ? 0x50 : 0x30;
      fields.varint(reach);
    }
    return this;
  }

  /** Binds the group that was just started, which has a dictionary. Only version 1 allows that. */
  public SpecGroups bound() {
    tag += 0x20;
    file.binding = dictionary.binding();
    return this;
  }

  /** Gives the next block flags. A linked one states its offset only if they say so. */
  public SpecGroups flags(int flags) {
    tag |= flags;
    return this;
  }

  public SpecGroups sync() {
    file.sync();
    return this;
  }

  public SpecGroups stored(String text) {
    return flags(SpecFile.STORED).block(text, new Wire().text(text));
  }

  /** Adds a block of some text, and then dots up to a size. */
  public SpecGroups padded(String text, int size) {
    int dots = size - text.length();
    Wire body = Wire.of(1).varint(text.length()).text(text).u8(2).varint(dots).u8('.');
    return block(text + ".".repeat(dots), body);
  }

  /** Adds a block of one matches segment. */
  public SpecGroups matches(boolean relative, UnaryOperator<SpecMatches> recipe) {
    SpecMatches segment = follow(relative, recipe);
    return block(segment.given(), segment.toWire());
  }

  /** Adds a block of one short segment. */
  public SpecGroups shortMatches(UnaryOperator<SpecMatches> recipe) {
    SpecMatches segment = follow(false, recipe);
    return block(segment.given(), SpecShort.of(segment, dictionary.codes()));
  }

  /** Follows the recipe twice, since the block's size decides what history it has. */
  private SpecMatches follow(boolean relative, UnaryOperator<SpecMatches> recipe) {
    int size = recipe.apply(new SpecMatches("", relative)).given().length();
    return recipe.apply(new SpecMatches(dictionary.content(), windowFor(size), relative));
  }

  private String windowFor(int size) {
    boolean isCut = reach != NO_REACH && window.length() + size > reach;
    return isCut ? window.substring((int) Math.max(window.length() - reach / 2, 0)) : window;
  }

  public SpecGroups block(String text, Wire body) {
    return block(text, text, body);
  }

  /** Adds a prepared block, whose prepared bytes are stored. */
  public SpecGroups prepared(SpecPrepared block) {
    return prepared(block, Wire.stored(block.front()), Wire.stored(block.prepared()));
  }

  /** Does the same with these segments for its front and for its prepared bytes. */
  public SpecGroups prepared(SpecPrepared block, Wire frontSegments, Wire segments) {
    Wire front = new Wire().varint(block.front().length()).add(frontSegments);
    file.additions = SpecPrepared.addition(front.toBytes().length, block.front());
    return block(block.text, block.prepared(), front.add(segments));
  }

  private SpecGroups block(String text, String inWindow, Wire body) {
    file.block(tag, fields, ascii(text), body.toBytes());
    window = windowFor(text.length()) + inWindow;
    decoded.append(text);
    tag = SpecFile.LINKED;
    fields = new Wire();
    return this;
  }

  public String decoded() {
    return decoded.toString();
  }

  /** Ends the member, and returns it. */
  public byte[] end() {
    return file.end().toBytes();
  }
}
