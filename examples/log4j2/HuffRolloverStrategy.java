package examples;

import io.huffcodec.HuffUtils;
import java.io.File;
import java.io.IOException;
import org.apache.logging.log4j.core.Core;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescription;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescriptionImpl;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.Action;
import org.apache.logging.log4j.core.appender.rolling.action.FileRenameAction;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.apache.logging.log4j.core.config.plugins.PluginAttribute;
import org.apache.logging.log4j.core.config.plugins.PluginConfiguration;
import org.apache.logging.log4j.core.config.plugins.PluginElement;
import org.apache.logging.log4j.core.config.plugins.PluginFactory;
import org.jspecify.annotations.Nullable;

/**
 * Log4j 2's default strategy, with archive mode where a {@code filePattern} ends in .huff. It takes
 * the attribute {@code max}, and actions such as {@code Delete}. See rollover.xml.
 */
@Plugin(name = "HuffRolloverStrategy", category = Core.CATEGORY_NAME, printObject = true)
public class HuffRolloverStrategy extends DefaultRolloverStrategy {
  @PluginFactory
  public static HuffRolloverStrategy create(
      @PluginAttribute(value = "max", defaultInt = 7) int max,
      @PluginElement("Actions") Action[] actions,
      @PluginConfiguration Configuration configuration) {
    return new HuffRolloverStrategy(max, actions, configuration);
  }

  private HuffRolloverStrategy(int max, Action[] actions, Configuration configuration) {
    super(1, max, true, 0, configuration.getStrSubstitutor(), actions, true, null);
  }

  /** Lets Log4j count and renumber a log that stayed plain because compressing it failed. */
  @Override
  protected int suffixLength(String name) {
    int length = name.length() - HuffUtils.getUncompressedFileName(name).length();
    return length > 0 ? length : super.suffixLength(name);
  }

  /** Log4j would only rename the log to .huff. This renames it without that, and compresses it. */
  @Override
  public @Nullable RolloverDescription rollover(RollingFileManager manager) {
    RolloverDescription usual = super.rollover(manager);
    if (usual == null
        || !(usual.getSynchronous() instanceof FileRenameAction rename)
        || !HuffUtils.isCompressedFileName(rename.getDestination().getName())) {
      return usual;
    }
    File packed = rename.getDestination();
    File plain = new File(HuffUtils.getUncompressedFileName(packed.getPath()));
    Action compress =
        new AbstractAction() {
          @Override
          public boolean execute() throws IOException {
            if (plain.exists()) { // Log4j deletes an empty log.
              RolledLog.compress(plain.toPath(), packed.toPath());
            }
            return true;
          }
        };
    return new RolloverDescriptionImpl(
        usual.getActiveFileName(),
        usual.getAppend(),
        new FileRenameAction(rename.getSource(), plain, rename.isRenameEmptyFiles()),
        merge(compress, getCustomActions(), true));
  }
}
