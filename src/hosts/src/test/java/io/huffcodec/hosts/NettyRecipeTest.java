package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Netty handler of docs/recipes.md at both ends of a connection in memory. */
class NettyRecipeTest {
  private static final String TEXT = "a line of text\n";

  private static Class<?> handler;

  private final UnpooledByteBufAllocator allocator = new UnpooledByteBufAllocator(false);
  private EmbeddedChannel client;
  private EmbeddedChannel server;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    handler = RecipesTest.compile(folder, "Netty", "HuffHandler");
  }

  @BeforeEach
  void connect() throws Exception {
    client = newChannel();
    server = newChannel();
  }

  @AfterEach
  void everyBufferIsReleased() {
    assertEquals(0, allocator.metric().usedHeapMemory() + allocator.metric().usedDirectMemory());
  }

  @Test
  void eachMessageArrivesAtOnceBothWays() {
    for (String message : new String[] {TEXT, TEXT.repeat(20_000), "", TEXT}) {
      assertEquals(message, receive(server, send(client, message)));
      assertEquals(message, receive(client, send(server, message)));
    }
    assertTrue(client.close().isSuccess());
    assertFalse(client.isOpen());
    client.checkException();
    assertEquals("", receive(server, drain(client.outboundMessages())));
    server.pipeline().fireChannelInactive();
    server.checkException();
  }

  @Test
  void whatItSendsIsAHuffFile() throws IOException {
    var wire = new ByteArrayOutputStream();
    wire.writeBytes(send(client, TEXT.repeat(1000)));
    assertTrue(client.finish());
    wire.writeBytes(drain(client.outboundMessages()));
    assertTrue(wire.size() < 100, wire.size() + " bytes");
    var source = new ByteArrayInputStream(wire.toByteArray());
    try (var in = new CompressorStreamFactory(true).createCompressorInputStream("huff", source)) {
      assertEquals(TEXT.repeat(1000), new String(in.readAllBytes(), UTF_8));
    }
  }

  @Test
  void aLostConnectionIsReported() {
    assertEquals(TEXT, receive(server, send(client, TEXT)));
    server.pipeline().fireChannelInactive();
    Exception failure = assertThrows(IOException.class, server::checkException);
    assertEquals("HuffTruncatedException", failure.getClass().getSimpleName());
  }

  @Test
  void damageIsReportedAfterTheMessagesBeforeIt() {
    byte[] good = send(client, TEXT);
    byte[] bad = send(client, "another line");
    bad[bad.length - 1] ^= 1;
    Exception failure =
        assertThrows(
            IOException.class, () -> server.writeInbound(Unpooled.wrappedBuffer(good, bad)));
    assertEquals("HuffCorruptException", failure.getClass().getSimpleName());
    assertEquals(TEXT, new String(drain(server.inboundMessages()), UTF_8));
  }

  @Test
  void withoutAutoReadItAsksForMoreUntilItHasOutput() {
    var reads = new AtomicInteger();
    server.config().setAutoRead(false);
    server
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void read(ChannelHandlerContext context) {
                reads.incrementAndGet();
              }
            });
    byte[] wire = send(client, TEXT);
    assertEquals(TEXT, receive(server, wire));
    assertEquals(wire.length - 1, reads.get());
  }

  @Test
  void aPeerThatReadsNothingCannotKeepTheChannelOpen() {
    client
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void write(ChannelHandlerContext context, Object data, ChannelPromise done) {}
            });
    client.freezeTime();
    assertNull(client.pipeline().close().cause());
    assertTrue(client.isOpen());
    client.advanceTimeBy(10, TimeUnit.SECONDS);
    client.runPendingTasks();
    assertFalse(client.isOpen());
  }

  private EmbeddedChannel newChannel() throws Exception {
    var channel = new EmbeddedChannel((ChannelHandler) handler.getConstructor().newInstance());
    channel.config().setAllocator(allocator);
    return channel;
  }

  private byte[] send(EmbeddedChannel channel, String message) {
    channel.writeOutbound(allocator.buffer().writeBytes(message.getBytes(UTF_8)));
    return drain(channel.outboundMessages());
  }

  /** Hands the bytes over one at a time. */
  private String receive(EmbeddedChannel channel, byte[] wire) {
    for (byte value : wire) {
      channel.writeInbound(allocator.buffer(1).writeByte(value));
    }
    return new String(drain(channel.inboundMessages()), UTF_8);
  }

  private static byte[] drain(Queue<Object> messages) {
    var bytes = new ByteArrayOutputStream();
    while (messages.poll() instanceof ByteBuf message) {
      bytes.writeBytes(ByteBufUtil.getBytes(message));
      message.release();
    }
    return bytes.toByteArray();
  }
}
