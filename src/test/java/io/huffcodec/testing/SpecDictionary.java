package io.huffcodec.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/**
 * A dictionary as the spec describes it, with no check, so that bad ones can be made.
 *
 * @param content with a char for each byte
 * @param ownCodes five, or none for the stock codes
 * @param tables those codes as the file holds them
 */
public record SpecDictionary(String content, List<SpecCode> ownCodes, Wire tables) {
  public static final String MAGIC = "\u0089HUFD";

  public static SpecDictionary raw(String content) {
    return new SpecDictionary(content, List.of(), new Wire());
  }

  public List<SpecCode> codes() {
    return ownCodes.isEmpty() ? SpecStockCodes.CODES : ownCodes;
  }

  public int id() {
    return Wire.crc(fields().toBytes());
  }

  public int binding() {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(Samples.ascii(content));
      return ByteBuffer.wrap(hash).order(ByteOrder.LITTLE_ENDIAN).getInt();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  public byte[] file() {
    return fields().u32(id()).toBytes();
  }

  private Wire fields() {
    Wire head = new Wire().text(MAGIC).u8(1).u16(tables.toBytes().length).u32(content.length());
    return head.add(tables).text(content);
  }
}
