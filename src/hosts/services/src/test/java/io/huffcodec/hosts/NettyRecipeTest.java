package io.huffcodec.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import examples.HuffHandler;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.DefaultByteBufHolder;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.FixedLengthFrameDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the example for Netty at both ends of a connection. */
class NettyRecipeTest {
  private static final String TEXT = "a line of text\n";
  private static final String LONG_TEXT = TEXT.repeat(20_000);
  private static final int BUFFER_BYTES = 16384;

  private final UnpooledByteBufAllocator allocator = new UnpooledByteBufAllocator(false);
  private EmbeddedChannel client;
  private EmbeddedChannel server;

  @BeforeEach
  void connect() {
    client = newChannel();
    server = newChannel();
  }

  @AfterEach
  void everyBufferIsReleased() {
    assertEquals(0, allocator.metric().usedHeapMemory() + allocator.metric().usedDirectMemory());
  }

  @Test
  void eachMessageArrivesAtOnceBothWays() {
    for (String message : new String[] {TEXT, LONG_TEXT, "", TEXT}) {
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
    assertEquals(TEXT, received(server));
  }

  @Test
  void withoutAutoReadItAsksForMoreUntilItHasOutput() {
    server.config().setAutoRead(false);
    var reads = countReadsOfThePeer();
    byte[] wire = send(client, TEXT);
    assertEquals(TEXT, receive(server, wire));
    assertEquals(wire.length - 1, reads.get());
  }

  @Test
  void theNextHandlerMayReadFromWithinChannelRead() {
    var pieces = new ArrayDeque<byte[]>();
    byte[] wire = send(client, LONG_TEXT);
    pieces.add(Arrays.copyOf(wire, wire.length - 1));
    pieces.add(Arrays.copyOfRange(wire, wire.length - 1, wire.length));
    pieces.add(send(client, TEXT));
    server.config().setAutoRead(false);
    server
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void read(ChannelHandlerContext context) {
                if (!pieces.isEmpty()) {
                  context.fireChannelRead(Unpooled.wrappedBuffer(pieces.remove()));
                }
              }
            })
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelRead(ChannelHandlerContext context, Object message) {
                context.read();
                context.fireChannelRead(message);
              }
            });
    server.read();
    server.checkException();
    assertEquals(LONG_TEXT + TEXT, received(server));
  }

  @Test
  void withoutAutoReadEachReadGivesOneBuffer() {
    server.config().setAutoRead(false);
    var reads = countReadsOfThePeer();
    server.writeInbound(Unpooled.wrappedBuffer(send(client, LONG_TEXT)));
    for (int start = 0; start < LONG_TEXT.length(); start += BUFFER_BYTES) {
      int end = Math.min(start + BUFFER_BYTES, LONG_TEXT.length());
      assertEquals(LONG_TEXT.substring(start, end), received(server));
      assertEquals(0, reads.get());
      server.read();
    }
    assertEquals(1, reads.get());
  }

  @Test
  void turningAutoReadOffPausesWithinOnePiece() {
    server
        .pipeline()
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelRead(ChannelHandlerContext context, Object message) {
                context.channel().config().setAutoRead(false);
                context.fireChannelRead(message).pipeline().remove(this);
              }
            });
    server.writeInbound(Unpooled.wrappedBuffer(send(client, LONG_TEXT)));
    assertEquals(LONG_TEXT.substring(0, BUFFER_BYTES), received(server));
    server.config().setAutoRead(true);
    assertEquals(LONG_TEXT.substring(BUFFER_BYTES), received(server));
  }

  @Test
  void oneReadCompletesAFrameOfManyBuffers() {
    server.config().setAutoRead(false);
    server.pipeline().addLast(new FixedLengthFrameDecoder(LONG_TEXT.length() / 2));
    server.writeInbound(Unpooled.wrappedBuffer(send(client, LONG_TEXT)));
    assertEquals(LONG_TEXT.substring(0, LONG_TEXT.length() / 2), received(server));
    server.read();
    assertEquals(LONG_TEXT.substring(LONG_TEXT.length() / 2), received(server));
  }

  @Test
  void whatWasHeldBackArrivesWhenThePeerHangsUp() {
    server.config().setAutoRead(false);
    server.writeInbound(Unpooled.wrappedBuffer(send(client, LONG_TEXT)));
    assertTrue(client.finish());
    server.writeInbound(Unpooled.wrappedBuffer(drain(client.outboundMessages())));
    server.pipeline().fireChannelInactive();
    server.checkException();
    assertEquals(LONG_TEXT, received(server));
  }

  @Test
  void damageInWhatWasHeldBackIsReportedOnce() {
    server.config().setAutoRead(false);
    byte[] good = send(client, TEXT);
    byte[] bad = send(client, "another line");
    bad[bad.length - 1] ^= 1;
    server.writeInbound(Unpooled.wrappedBuffer(good));
    server.writeInbound(Unpooled.wrappedBuffer(bad));
    assertEquals(TEXT, received(server));
    server.read();
    Exception failure = assertThrows(IOException.class, server::checkException);
    assertEquals("HuffCorruptException", failure.getClass().getSimpleName());
    server.read();
    server.checkException();
  }

  @Test
  void aMessageOfAnotherTypeIsRefusedAndReleased() {
    var inbound = new DefaultByteBufHolder(allocator.buffer(1));
    var outbound = new DefaultByteBufHolder(allocator.buffer(1));
    assertThrows(ClassCastException.class, () -> server.writeInbound(inbound));
    assertThrows(ClassCastException.class, () -> client.writeOutbound(outbound));
    assertEquals(0, inbound.refCnt());
    assertEquals(0, outbound.refCnt());
    assertEquals(TEXT, receive(server, send(client, TEXT)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everythingArrivesOverASocket(boolean autoRead) throws Exception {
    var bytes = new ByteArrayOutputStream();
    var text = new CompletableFuture<String>();
    var reader =
        new SimpleChannelInboundHandler<ByteBuf>() {
          @Override
          protected void channelRead0(ChannelHandlerContext context, ByteBuf message) {
            context.read();
            bytes.writeBytes(ByteBufUtil.getBytes(message));
          }

          @Override
          public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
            text.completeExceptionally(failure);
          }

          @Override
          public void channelInactive(ChannelHandlerContext context) {
            text.complete(bytes.toString(UTF_8));
          }
        };
    var group = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    try (var listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var channel = new NioSocketChannel();
      channel.config().setAutoRead(autoRead);
      channel.pipeline().addLast(new HuffHandler(), reader);
      assertTrue(group.register(channel).await().isSuccess());
      assertTrue(channel.connect(listener.getLocalSocketAddress()).await().isSuccess());
      channel.read();
      try (var peer = listener.accept()) {
        for (int i = 0; i < 10; i++) {
          peer.getOutputStream().write(send(client, LONG_TEXT));
        }
        assertTrue(client.finish());
        peer.getOutputStream().write(drain(client.outboundMessages()));
      }
      assertEquals(LONG_TEXT.repeat(10), text.get(1, TimeUnit.MINUTES));
    } finally {
      assertTrue(group.shutdownGracefully(0, 1, TimeUnit.MINUTES).await().isSuccess());
    }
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

  private AtomicInteger countReadsOfThePeer() {
    var reads = new AtomicInteger();
    server
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void read(ChannelHandlerContext context) {
                reads.incrementAndGet();
              }
            });
    return reads;
  }

  private EmbeddedChannel newChannel() {
    var channel = new EmbeddedChannel(new HuffHandler());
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
    return received(channel);
  }

  private static String received(EmbeddedChannel channel) {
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
