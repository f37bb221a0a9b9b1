package examples;

import io.huffcodec.HuffCompressorOutputStream;
import io.huffcodec.HuffParameters;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.Layout;
import org.apache.logging.log4j.core.appender.AbstractOutputStreamAppender;
import org.apache.logging.log4j.core.appender.OutputStreamManager;
import org.apache.logging.log4j.plugins.Configurable;
import org.apache.logging.log4j.plugins.Plugin;
import org.apache.logging.log4j.plugins.PluginAttribute;
import org.apache.logging.log4j.plugins.PluginElement;
import org.apache.logging.log4j.plugins.PluginFactory;

/**
 * An appender that compresses each line as it is logged, so that it can be read at once. It does
 * not roll the file over. See live.xml.
 *
 * <p>Log4j finishes the file when it shuts down, and loses no line when it is reconfigured. While
 * the file is open, or after a crash, a reader gets every whole line and then a
 * HuffTruncatedException.
 *
 * <p>Each run gets a file of its own, since a reader refuses anything that is appended to an
 * unfinished one. If live.log.huff exists, a run takes live.log.1.huff, or the next free number.
 *
 * <p>Where no one reads the open file, and a crash may lose the last block, {@code
 * archive(true).syncFlush(false)} is several times smaller.
 */
@Configurable(elementType = Appender.ELEMENT_TYPE)
@Plugin
public class HuffLog extends AbstractOutputStreamAppender<OutputStreamManager> {
  @PluginFactory
  public static HuffLog create(
      @PluginAttribute("name") String name,
      @PluginAttribute("fileName") String fileName,
      @PluginElement("layout") Layout layout) {
    // The old and the new configuration share the manager, so the file stays open between them.
    return new HuffLog(
        name,
        layout,
        OutputStreamManager.getManager(
            "huff:" + fileName,
            fileName,
            (key, file) -> new OutputStreamManager(open(file), key, layout, true) {}));
  }

  private HuffLog(String name, Layout layout, OutputStreamManager manager) {
    super(name, layout, null, true, true, null, manager);
  }

  private static OutputStream open(String file) {
    try {
      return new HuffCompressorOutputStream(
          createNext(file), HuffParameters.builder().effort(4).history(65536).build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static OutputStream createNext(String file) throws IOException {
    Files.createDirectories(Path.of(file).toAbsolutePath().getParent());
    for (int run = 0; ; run++) {
      String name = run == 0 ? file : file.replaceFirst("(\\.huff)?$", "." + run + "$0");
      try {
        return Files.newOutputStream(Path.of(name), StandardOpenOption.CREATE_NEW);
      } catch (FileAlreadyExistsException earlierRun) {
        // Try the next number.
      }
    }
  }
}
