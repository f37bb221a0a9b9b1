package examples;

import io.huffcodec.HuffCompressorInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import org.apache.commons.vfs2.Capability;
import org.apache.commons.vfs2.FileName;
import org.apache.commons.vfs2.FileObject;
import org.apache.commons.vfs2.FileSystemOptions;
import org.apache.commons.vfs2.provider.AbstractFileName;
import org.apache.commons.vfs2.provider.compressed.CompressedFileFileObject;
import org.apache.commons.vfs2.provider.compressed.CompressedFileFileProvider;
import org.apache.commons.vfs2.provider.compressed.CompressedFileFileSystem;

/**
 * After {@code manager.addProvider("huff", new HuffProvider())}, the name {@code
 * huff:file:///data/a.txt.huff!/a.txt} reads the content of a.txt.huff.
 */
public class HuffProvider extends CompressedFileFileProvider {
  @Override
  public Collection<Capability> getCapabilities() {
    return List.of(Capability.GET_TYPE, Capability.READ_CONTENT, Capability.COMPRESS);
  }

  @Override
  protected CompressedFileFileSystem createFileSystem(
      FileName root, FileObject file, FileSystemOptions options) {
    return new CompressedFileFileSystem(root, file, options) {
      @Override
      protected void addCapabilities(Collection<Capability> capabilities) {
        capabilities.addAll(HuffProvider.this.getCapabilities());
      }

      @Override
      protected FileObject createFile(AbstractFileName name) {
        return new CompressedFileFileObject<CompressedFileFileSystem>(name, file, this) {
          @Override
          protected InputStream doGetInputStream(int bufferSize) throws IOException {
            return new HuffCompressorInputStream(file.getContent().getInputStream(), true);
          }
        };
      }
    };
  }
}
