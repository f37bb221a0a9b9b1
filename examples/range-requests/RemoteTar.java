package examples;

import static org.apache.commons.compress.archivers.tar.TarConstants.LF_NORMAL;
import static org.apache.commons.compress.archivers.tar.TarConstants.LF_OLDNORM;

import io.huffcodec.HuffSeekableByteChannel;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a .tar.huff from an HTTP server or an object store. Opening fetches the tar's headers, and
 * reading an entry the blocks that hold it. Write the file in archive mode with {@code --index}.
 * For a private bucket, put your client's calls for an object's size and for a range in place of
 * the two requests.
 *
 * <p>If the object is replaced while it is open, a read gives the old bytes or throws. The error
 * says so with a strong ETag, and may otherwise call the file damaged.
 */
public class RemoteTar implements SeekableByteChannel {
  /** A server that ignores Range, or gives no length, is an error. */
  public static TarFile open(URL file) throws IOException {
    var tar = new TarFile(new HuffSeekableByteChannel(new RemoteTar(file)));
    // After such an entry, Commons Compress 1.28 looks for the next header in the wrong place.
    if (tar.getEntries().stream().anyMatch(TarArchiveEntry::isPaxGNU1XSparse)) {
      tar.close();
      throw new IOException(file + " has a sparse file that TarFile misreads");
    }
    return tar;
  }

  /**
   * Gives a regular file's bytes, also through a hard link. Of two entries with one name it gives
   * the later, as tar does.
   *
   * @throws NoSuchFileException for a sparse file, symbolic link, folder or device
   */
  public static byte[] read(TarFile tar, String name) throws IOException {
    List<TarArchiveEntry> entries = tar.getEntries();
    String wanted = name;
    for (int i = entries.size() - 1; i >= 0; i--) {
      TarArchiveEntry entry = entries.get(i);
      if (!entry.getName().replaceFirst("/$", "").equals(wanted)) {
        continue;
      }
      byte kind = entry.getLinkFlag(); // isFile() is also true of links and devices.
      if (entry.isLink()) {
        wanted = entry.getLinkName();
      } else if ((kind == LF_NORMAL || kind == LF_OLDNORM)
          && !entry.isDirectory()
          && !entry.isSparse()) {
        return tar.getInputStream(entry).readAllBytes();
      } else {
        break;
      }
    }
    throw new NoSuchFileException(name, null, "absent, sparse or not a regular file");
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
