package examples;

import io.huffcodec.HuffCompressorInputStream;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import org.apache.flink.api.common.io.compression.InflaterInputStreamFactory;

/**
 * Call {@code FileInputFormat.registerInflaterInputStreamFactory("huff", new HuffInflater())} in
 * every JVM that plans or reads the input. Without that, Flink takes the compressed bytes for
 * records, and reports no error.
 */
public class HuffInflater implements InflaterInputStreamFactory<InputStream> {
  @Override
  public InputStream create(InputStream in) {
    return new HuffCompressorInputStream(in, true);
  }

  @Override
  public Collection<String> getCommonFileExtensions() {
    return List.of("huff");
  }
}
