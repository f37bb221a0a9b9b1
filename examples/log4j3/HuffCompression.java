package examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.Action;
import org.apache.logging.log4j.core.appender.rolling.action.CompressActionFactory;
import org.apache.logging.log4j.core.appender.rolling.action.CompressActionFactoryProvider;
import org.apache.logging.log4j.plugins.Namespace;
import org.apache.logging.log4j.plugins.Ordered;
import org.apache.logging.log4j.plugins.Plugin;
import org.jspecify.annotations.Nullable;

/** Makes Log4j 3 use archive mode where a {@code filePattern} ends in .huff. See rollover.xml. */
@Plugin
@Namespace(CompressActionFactoryProvider.NAMESPACE)
@Ordered(-1) // Before log4j-compress, which would use effort 1.
public class HuffCompression implements CompressActionFactoryProvider, CompressActionFactory {
  @Override
  public @Nullable CompressActionFactory createFactoryForAlgorithm(String algorithm) {
    return algorithm.equals(getAlgorithmName()) ? this : null;
  }

  @Override
  public String getAlgorithmName() {
    return "huff";
  }

  @Override
  public Action createCompressAction(Path plain, Path packed, Map<String, String> options) {
    return new AbstractAction() {
      @Override
      public boolean execute() throws IOException {
        if (Files.exists(plain)) { // Log4j deletes an empty log.
          RolledLog.compress(plain, packed);
        }
        return true;
      }
    };
  }
}
