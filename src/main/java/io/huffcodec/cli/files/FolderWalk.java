package io.huffcodec.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.huffcodec.cli.arguments.Options;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the regular files in a folder, at any depth and in the order of their names. */
public final class FolderWalk {
  private final Predicate<Path> entersFolder;
  private final Predicate<Path> takesFile;
  private final LinkOption[] links;

  /** The folders that the walk is inside, which a link must not lead it into again. */
  private final Set<Object> ancestors = new HashSet<>();

  public FolderWalk(Predicate<Path> entersFolder, Predicate<Path> takesFile, boolean followsLinks) {
    this.entersFolder = entersFolder;
    this.takesFile = takesFile;
    this.links = followsLinks ? new LinkOption[0] : new LinkOption[] {NOFOLLOW_LINKS};
  }

  /** Adds the files to {@code found}, and a failure for each entry that cannot be read. */
  public void addFiles(Path folder, List<Input> found) {
    try {
      Object identity = FileMetadata.identity(folder);
      if (ancestors.add(identity)) {
        entries(folder, found).forEach(entry -> addEntry(entry, found));
        ancestors.remove(identity);
      }
    } catch (IOException e) {
      found.add(new Input(folder.toString(), e));
    }
  }

  private static List<Path> entries(Path folder, List<Input> found) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      found.add(new Input(folder.toString(), Objects.requireNonNull(e.getCause())));
    } catch (IOException e) {
      found.add(new Input(folder.toString(), e));
    }
    Collections.sort(entries);
    return entries;
  }

  private void addEntry(Path entry, List<Input> found) {
    String name = entry.toString().equals(Options.STANDARD) ? "./" + entry : entry.toString();
    try {
      BasicFileAttributes kind = Files.readAttributes(entry, BasicFileAttributes.class, links);
      if (kind.isDirectory() && entersFolder.test(entry)) {
        addFiles(entry, found);
      } else if (kind.isRegularFile() && takesFile.test(entry)) {
        // Checked like a given name, since it may be invalid in the locale's encoding.
        FileNames.toPath(name, entry.getFileSystem());
        found.add(new Input(name, null));
      }
    } catch (IOException e) {
      found.add(new Input(name, e));
    }
  }
}
