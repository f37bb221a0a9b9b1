package examples;

import io.huffcodec.HuffSeekableByteChannel;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;

/**
 * Reads one entry of a .tar.huff from an HTTP server or an object store, and fetches only the
 * blocks that hold it. Write the file with {@code --index}. For a private bucket, put your client's
 * calls for an object's size and for a range in place of the two requests.
 *
 * <p>A tar has no table of contents, and making one decodes the whole file. So call {@link
 * #catalog} once, where the file is local, and keep its result.
 */
public class RemoteTar implements SeekableByteChannel {
  public record Place(long offset, long size, String sha256) implements Serializable {}

  /** Gives the place of each regular file that is not sparse, and of each hard link to one. */
  public static Map<String, Place> catalog(Path file) throws IOException {
    var places = new HashMap<String, Place>();
    try (var channel = new HuffSeekableByteChannel(Files.newByteChannel(file));
        var tar = new TarArchiveInputStream(Channels.newInputStream(channel))) {
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        Place place = null; // Also hides an earlier entry of the same name.
        if (entry.isLink()) {
          place = places.get(entry.getLinkName());
        } else if (isStoredWhole(entry)) {
          place = new Place(channel.position(), entry.getSize(), DigestUtils.sha256Hex(tar));
        }
        places.put(entry.getName().replaceFirst("/$", ""), place); // A folder may replace a file.
      }
    }
    places.values().removeIf(Objects::isNull);
    return places;
  }

  private static boolean isStoredWhole(TarArchiveEntry entry) {
    byte kind = entry.getLinkFlag(); // isFile() is also true of links and devices.
    return (kind == TarConstants.LF_NORMAL || kind == TarConstants.LF_OLDNORM)
        && !entry.isDirectory()
        && !entry.isSparse();
  }

  /**
   * Gives the bytes that {@link #catalog} saw, or throws. Of two entries with one name it gives the
   * later, as tar does.
   *
   * <p>If the object was replaced after the catalog, the call fails unless the entry's bytes are
   * still in their place. If it is replaced during the call, the error says so with a strong ETag,
   * and may otherwise call the file damaged. A server that ignores Range, or gives no length, is an
   * error.
   *
   * @throws NoSuchFileException for a sparse file, symbolic link, folder or device
   */
  public static byte[] entry(URL file, Map<String, Place> catalog, String name) throws IOException {
    Place place = catalog.get(name);
    if (place == null) {
      throw new NoSuchFileException(name, null, "absent, sparse or not a regular file");
    }
    try (var tar = new HuffSeekableByteChannel(new RemoteTar(file))) {
      byte[] bytes =
          Channels.newInputStream(tar.position(place.offset()))
              .readNBytes(Math.toIntExact(place.size()));
      if (!DigestUtils.sha256Hex(bytes).equals(place.sha256())) {
        throw new IOException(file + " has changed since its catalog was made");
      }
      return bytes;
    }
  }

  private final URL url;
  private final long size;
  private final @Nullable String etag;
  private long position;
  private boolean isOpen = true;

  private RemoteTar(URL url) throws IOException {
    var request = (HttpURLConnection) url.openConnection();
    request.setRequestMethod("HEAD");
    request.getInputStream().close();
    this.url = url;
    this.size = request.getContentLengthLong();
    this.etag = request.getHeaderField("ETag");
    if (size < 0) {
      throw new IOException(url + " is served without its length");
    }
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    int count = (int) Math.min(target.remaining(), size - position);
    if (count <= 0) {
      return position < size ? 0 : -1;
    }
    var request = (HttpURLConnection) url.openConnection();
    request.setRequestProperty("Range", "bytes=" + position + "-" + (position + count - 1));
    if (etag != null && !etag.startsWith("W/")) { // If-Match never accepts a weak ETag.
      request.setRequestProperty("If-Match", etag);
    }
    if (request.getResponseCode() == HttpURLConnection.HTTP_PRECON_FAILED) {
      throw new IOException(url + " has changed while it was read");
    }
    try (InputStream in = request.getInputStream()) {
      if (request.getResponseCode() != HttpURLConnection.HTTP_PARTIAL) {
        throw new IOException(url + " is not served in ranges");
      }
      byte[] bytes = new byte[count];
      new DataInputStream(in).readFully(bytes);
      target.put(bytes);
    }
    position += count;
    return count;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public RemoteTar position(long to) {
    position = to;
    return this;
  }

  @Override
  public int write(ByteBuffer data) {
    throw new NonWritableChannelException();
  }

  @Override
  public RemoteTar truncate(long to) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return isOpen;
  }

  @Override
  public void close() {
    isOpen = false;
  }
}
