package examples;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import io.huffcodec.HuffPushDecoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.util.ReferenceCountUtil;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * Compresses what a channel writes and decompresses what it reads. Give each channel a new one,
 * before the handlers that cut the bytes into messages. Each write can be decoded as soon as it
 * arrives, and can repeat parts of the writes before it.
 *
 * <p>With {@code autoRead} off, each {@code read()} gives one buffer of up to 16 KiB, and the
 * handler reads from the peer only when it has nothing left to decode. Once the peer has hung up,
 * the rest comes unasked, since Netty then takes the pipeline apart. A message that is not a
 * ByteBuf is released, and fails with a ClassCastException.
 *
 * <p>Damaged data, and a connection that is lost before the peer has closed it, reach {@code
 * exceptionCaught} as a HuffException. Close the channel there. The memory limit bounds what a peer
 * can make the decoder hold, but not how much it can make it decode: for a peer that you do not
 * trust, also set {@code outputLimit}.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Each result goes to the promise that is passed on.
public class HuffHandler extends ChannelDuplexHandler {
  private static final HuffParameters PARAMETERS =
      HuffParameters.builder().effort(4).history(65536).memoryLimitKiB(1024).build();

  private final HuffPushDecoder decoder = new HuffPushDecoder(PARAMETERS);
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final HuffCompressorOutputStream encoder =
      new HuffCompressorOutputStream(packed, PARAMETERS);
  private final Queue<ByteBuffer> received = new ArrayDeque<>();
  private boolean isReadPending = true; // One may have passed before this handler was added.
  private boolean isDecoding;
  private boolean hasPeerLeft;

  @Override
  public void read(ChannelHandlerContext context) {
    isReadPending = true;
    decodeWhileWanted(context);
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    received.add(ByteBuffer.wrap(takeBytes(message)));
    decodeWhileWanted(context);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    if (encoder.isClosed()) {
      received.clear();
    } else { // The peer hung up, so its data should be whole.
      hasPeerLeft = true;
      received.add(ByteBuffer.allocate(0));
      decodeWhileWanted(context);
    }
    context.fireChannelInactive();
  }

  private void decodeWhileWanted(ChannelHandlerContext context) {
    if (isDecoding) {
      return; // A later handler has called back. The loop below goes on when it returns.
    }
    isDecoding = true;
    try {
      while (!received.isEmpty() && (hasPeerLeft || isWanted(context))) {
        decodeOneBuffer(context);
      }
    } catch (IOException e) {
      received.clear();
      context.fireExceptionCaught(e);
    } finally {
      isDecoding = false;
    }
    if (isWanted(context)) {
      context.read();
    }
  }

  private boolean isWanted(ChannelHandlerContext context) {
    return isReadPending || context.channel().config().isAutoRead();
  }

  private void decodeOneBuffer(ChannelHandlerContext context) throws IOException {
    ByteBuffer piece = received.element();
    ByteBuf decoded = context.alloc().buffer(16384);
    ByteBuffer room = decoded.nioBuffer(0, decoded.capacity());
    try {
      var status = decoder.decode(piece, room, hasPeerLeft && received.size() == 1);
      if (status != HuffPushDecoder.Status.HAS_OUTPUT && !piece.hasRemaining()) {
        received.remove();
      }
    } finally {
      if (room.position() > 0) {
        isReadPending = false;
        context.fireChannelRead(decoded.writerIndex(room.position()));
        context.fireChannelReadComplete(); // Netty's decoders ask for more only on this event.
      } else {
        decoded.release();
      }
    }
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise)
      throws IOException {
    encoder.write(takeBytes(message));
    encoder.flush();
    context.write(takePacked(), promise);
  }

  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) throws IOException {
    encoder.close();
    var timeOut = context.executor().schedule(() -> context.close(), 10, TimeUnit.SECONDS);
    context
        .writeAndFlush(takePacked())
        .addListener(
            sent -> {
              timeOut.cancel(false);
              context.close(promise);
            });
  }

  private static byte[] takeBytes(Object message) {
    try {
      return ByteBufUtil.getBytes((ByteBuf) message);
    } finally {
      ReferenceCountUtil.release(message);
    }
  }

  private ByteBuf takePacked() {
    ByteBuf bytes = Unpooled.wrappedBuffer(packed.toByteArray());
    packed.reset();
    return bytes;
  }
}
